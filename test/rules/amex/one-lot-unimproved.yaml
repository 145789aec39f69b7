title: Improving all but 100 shares leaves priority as it was
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: k1, side: sell, qty: 1000, price: 20.25, from: crowd }
  - { do: order, id: k2, side: sell, qty: 1000, price: 20.25, from: crowd }
  - { do: quote }
  - { do: order, id: y, side: sell, qty: 300, from: crowd, quoted: false }
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: represent, order: m }
  - { do: improve, order: m, price: 20.125, shares: { y: 200 } }
  - { do: cancel, order: m }
  - { do: order, id: next, side: buy, qty: 400 }
  - { do: execute, order: next }
expect:
  orders: { k1: { filled: 400 }, k2: { filled: 0 } }

title: A partial improvement leaves the offer's priority standing
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 2000, price: 20.125 }
  - { do: order, id: k2, from: crowd, side: sell, qty: 2000, price: 20.125 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 1000, price: 20.0625 }
  - { do: order, id: e1, side: buy, qty: 2000 }
  - { do: represent, order: e1 }
  - { do: improve, order: e1, price: 20.0625, shares: { z1: 1000 } }
  - { do: execute, order: e1 }
expect:
  orders: { k1: { filled: 1000 }, k2: { filled: 0 } }

title: An improver must be on the other side, within its limit, and for a round lot
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: order, id: k1, side: buy, qty: 500, from: crowd, quoted: false }
  - { do: order, id: k, side: sell, qty: 500, price: 20.11, from: crowd, quoted: false }
  - { do: improve, order: m, price: 20.10, shares: { k1: 500 } }
  - { do: improve, order: m, price: 20.10, shares: { k: 500 } }
  - { do: improve, order: m, price: 20.11, shares: { k: 99 } }
  - { do: improve, order: m, price: 20.11, shares: { k: 250 } }
expect:
  refused: [no-contra, no-contra, no-contra]
  orders: { m: { filled: 200 } }

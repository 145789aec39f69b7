title: An improvement may be at the bid, but not at the offer or through the bid
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: order, id: k2, side: sell, qty: 500, from: crowd, quoted: false }
  - { do: improve, order: m, price: 20.12, shares: { k2: 500 } }
  - { do: improve, order: m, price: 20.07, shares: { k2: 500 } }
  - { do: cancel, order: b }
  - { do: improve, order: m, price: 20.08, shares: { k2: 500 } }
expect:
  refused: [outside-quote, outside-quote]
  orders: { m: { fills: { 20.08: 500 } } }

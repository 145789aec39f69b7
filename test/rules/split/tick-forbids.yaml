title: A customer's short sale that the tick forbids is neither quoted nor in the split
rulebook: nyse-2003
stocks: { XYZ: { last: 20.14 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12, short: true }
  - { do: order, id: k1, from: crowd, side: sell, qty: 200, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 500, price: 20.12 }
  - { do: assign, order: a1 }
expect:
  orders: { s1: { filled: 0, open: 500 }, k1: { filled: 200 }, a1: { filled: 200, routed: balance } }
  position: 0
  citations: []

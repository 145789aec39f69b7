title: A silent order takes nobody's priority and no part of a split
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { z1: { filled: 0 }, k1: { filled: 600 } }

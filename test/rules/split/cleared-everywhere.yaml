title: A trade on the other side, at another price, clears the floor
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a2 }
expect:
  orders: { k1: { filled: 300 }, k2: { filled: 300 } }

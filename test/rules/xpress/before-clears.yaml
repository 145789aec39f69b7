title: An ordinary order ahead of the only XPress order does clear the floor
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: s1, side: sell, qty: 40000, price: 20.12 }
  - { do: quote }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.12, at: '10:00:15' }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12 }
  - { do: execute, order: b1 }
  - { do: represent, order: x1 }
  - { do: execute, order: x1 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 300 }, k2: { filled: 300 } }

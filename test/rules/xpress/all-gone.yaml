title: With nothing left, the whole order is cancelled, and it takes no worse price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 15000, price: 20.12 }
  - { do: order, id: s1, side: sell, qty: 9000, price: 20.13 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.13, at: '10:00:15' }
  - { do: cancel, order: k1 }
  - { do: represent, order: x1 }
  - { do: execute, order: x1 }
expect:
  orders: { x1: { filled: 0, cancelled: 15000 } }
  tape: []

title: Before it is represented the offer may leave, and the specialist owes nothing
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 15000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: cancel, order: k1, qty: 14000 }
  - { do: represent, order: x1 }
  - { do: execute, order: x1 }
expect:
  orders: { x1: { filled: 1000, cancelled: 14000 } }
  position: 0

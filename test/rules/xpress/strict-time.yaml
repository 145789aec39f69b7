title: While an XPress order waits, a later market order cannot go first
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 40000, price: 20.12 }
  - { do: quote }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.12, at: '10:00:15' }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1 }
  - { do: execute, order: x1 }
  - { do: execute, order: b1 }
  - { do: represent, order: x1 }
  - { do: execute, order: x1 }
  - { do: execute, order: m1 }
expect:
  refused: [time-priority, time-priority]
  orders: { s1: { filled: 16000 } }

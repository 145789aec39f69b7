title: Market orders first, then the best price, then the oldest
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 100, price: 20.12 }
  - { do: order, id: b2, side: buy, qty: 100, price: 20.13 }
  - { do: order, id: b3, side: buy, qty: 100, price: 20.13 }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: execute, order: b2 }
  - { do: execute, order: m1 }
  - { do: execute, order: b1 }
  - { do: execute, order: b3 }
  - { do: execute, order: b2 }
  - { do: execute, order: b3 }
  - { do: execute, order: b1 }
expect:
  refused: [time-priority, time-priority, time-priority]
  orders: { s1: { filled: 400 } }

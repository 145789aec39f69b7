title: A cancel takes only what is left, and a second is too late
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 200 }
  - { do: execute, order: m1 }
  - { do: cancel, order: s1, qty: 900 }
  - { do: cancel, order: s1 }
  - { do: cancel, order: m1 }
  - { do: execute, order: m1 }
expect:
  orders: { s1: { filled: 200, cancelled: 300, open: 0 } }
  refused: [too-late, too-late, too-late]

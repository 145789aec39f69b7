title: The default is owed for 100 shares, once
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { fills: { 20.12: 100, 20.14: 200 } } }
  position: -100
  citations: []

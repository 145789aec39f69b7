title: A buy minus order cannot pay a plus tick
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.11 }
  - { do: order, id: m1, side: buy, qty: 300, tickSensitive: true }
  - { do: execute, order: m1 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.09 }
  - { do: execute, order: m1 }
expect:
  refused: [tick-test]
  orders: { m1: { fills: { 20.09: 300 } } }

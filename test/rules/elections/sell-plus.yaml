title: A sell plus order cannot sell on a zero-minus tick
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, tick: zero-minus } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.10 }
  - { do: order, id: m1, side: sell, qty: 300, tickSensitive: true }
  - { do: execute, order: m1 }
expect:
  refused: [tick-test]

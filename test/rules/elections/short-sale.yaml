title: A short sale cannot hit a bid on a minus tick, but can on a zero-plus tick
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.09 }
  - { do: order, id: m1, side: sell, qty: 300, short: true }
  - { do: execute, order: m1 }
  - { do: order, id: b2, side: buy, qty: 500, price: 20.10 }
  - { do: execute, order: m1 }
expect:
  refused: [tick-test]
  orders: { m1: { fills: { 20.10: 300 } } }

title: An elected stop has no claim to later automatic executions
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: st1, side: buy, qty: 200, stop: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: quote }
  - { do: execute, order: st1 }
expect:
  orders: { st1: { fills: { 20.14: 200 } } }
  notCited: [123A.40]

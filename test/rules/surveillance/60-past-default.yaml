title: An order may pass the default 100 for the best real price behind it
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 300, price: 20 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.02 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 300, price: 20, type: auto-ex }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m, price: 20.02 }
expect:
  orders: { m: { fills: { 20.02: 500 } } }
  notCited: ['60']

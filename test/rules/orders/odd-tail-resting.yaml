title: A resting order's odd tail is filled too
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 230, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: assign, order: a1 }
expect:
  orders: { s1: { fills: { 20.12: 230 }, open: 0 } }
  position: 30
  notCited: ['104']

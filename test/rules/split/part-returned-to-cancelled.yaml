title: Of held shares that were cancelled, only those given to someone else are lost
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: sell, qty: 200, price: 20, type: auto-ex }
  - { do: cancel, order: b }
  - { do: assign, order: a, shares: { b: 100, specialist: 100 } }
expect:
  orders: { b: { filled: 100, cancelled: 200 } }
  position: 100
  cited: ['72']

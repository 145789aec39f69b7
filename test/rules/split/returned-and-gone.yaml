title: Cancelled shares that come back are gone, though a bid now reaches their price
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 200, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20, type: auto-ex }
  - { do: cancel, order: s }
  - { do: order, id: b, side: buy, qty: 300, price: 20.01 }
  - { do: quote }
  - { do: assign, order: a, shares: { specialist: 200 } }
expect:
  orders: { s: { filled: 0, cancelled: 200 } }
  position: -200
  cited: ['72']

title: A price that you name is not your standing bid
stocks: { XYZ: { last: 20, position: 20000 } }
steps:
  - { do: order, id: o, side: buy, qty: 1000, price: 20.03, from: specialist }
  - { do: order, id: m, side: sell, qty: 500, from: crowd }
  - { do: execute, order: m, price: 20.02, approved: true }
expect:
  position: 20000
  refused: [not-approved]

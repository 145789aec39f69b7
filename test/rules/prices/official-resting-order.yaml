title: A resting order does not need you, so the Official says no
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 200, price: 20.02, from: crowd }
  - { do: deal, order: k, qty: 200, price: 20.02, approved: true }
expect:
  position: 0
  refused: [not-approved]

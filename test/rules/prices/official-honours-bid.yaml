title: The Official approves honouring your bid, however long you are
stocks: { XYZ: { last: 20, position: 20000 } }
steps:
  - { do: order, id: o, side: buy, qty: 1000, price: 20.03, from: specialist }
  - { do: order, id: m, side: sell, qty: 500, from: crowd }
  - { do: execute, order: m, approved: true }
expect:
  position: 20500
  citations: []

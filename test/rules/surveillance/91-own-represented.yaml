title: Representing your own order gives you nothing to confirm
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 500, price: 20, from: crowd }
  - { do: order, id: o, side: buy, qty: 500, from: specialist }
  - { do: represent, order: o }
  - { do: execute, order: o }
  - { do: wait, at: '10:01:01' }
expect:
  notCited: ['91']

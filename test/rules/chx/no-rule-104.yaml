title: In Chicago a sale on a minus tick needs no approval, so asking cannot stop it
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 19.97 }
  - { do: order, id: o, side: sell, qty: 300, from: specialist }
  - { do: execute, order: o, approved: true }
expect:
  position: -300
  citations: []

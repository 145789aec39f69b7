title: An order whose shares are all held has nothing to show
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 200, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20, type: auto-ex }
  - { do: order, id: o, side: sell, qty: 100, price: 20.03, from: specialist }
  - { do: quote, offer: 20.05 }
  - { do: wait, at: '10:00:31' }
expect:
  notCited: [79A.15]

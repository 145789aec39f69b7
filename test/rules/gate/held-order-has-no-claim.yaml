title: A book order whose shares are all held has no claim, so the broker behind it is served
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: s, side: sell, qty: 200, price: 20.01 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20.01, type: auto-ex }
  - { do: order, id: k, side: sell, qty: 1000, price: 20.02, from: crowd }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 20.03 }
expect:
  orders: { k: { fills: { 20.03: 500 } } }
  position: 1000
  notCited: ['92']

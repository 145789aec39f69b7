title: You cannot deal with your own order
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: o, side: sell, qty: 500, from: specialist }
  - { do: deal, order: o, qty: 500, price: 20 }
expect:
  orders: { o: { filled: 0 } }
  refused: [no-contra]

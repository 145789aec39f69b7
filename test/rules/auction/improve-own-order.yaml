title: You cannot improve your own order
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: o, side: sell, qty: 500, from: specialist }
  - { do: improve, order: o, price: 20, shares: { specialist: 500 } }
expect:
  orders: { o: { filled: 0 } }
  refused: [no-contra]

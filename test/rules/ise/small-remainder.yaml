title: A small remainder of a larger order is not a small order
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 50, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 50, price: 4 }
  - { do: order, id: c1, side: buy, qty: 15, price: 4 }
  - { do: order, id: o1, side: sell, qty: 20, price: 4 }
expect:
  orders: { own: { filled: 3 }, k1: { filled: 2 } }

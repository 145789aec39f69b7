title: A small order is his only after customers and up to his size
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 50, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 2, price: 4 }
  - { do: order, id: c1, side: buy, qty: 1, price: 4 }
  - { do: order, id: o1, side: sell, qty: 5, price: 4 }
expect:
  orders: { c1: { filled: 1 }, own: { filled: 2 }, k1: { filled: 2 } }

title: His share stops at his size
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 200, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 10, price: 4 }
  - { do: order, id: o1, side: sell, qty: 100, price: 4 }
expect:
  orders: { own: { filled: 10 }, k1: { filled: 90 } }

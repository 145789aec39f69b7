title: His pro rata share when that is greater
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 20, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 180, price: 4 }
  - { do: order, id: o1, side: sell, qty: 100, price: 4 }
expect:
  orders: { own: { filled: 90 }, k1: { filled: 10 } }

title: Five contracts go to the Primary Market Maker, and six are shared
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 50, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 50, price: 4 }
  - { do: order, id: o1, side: sell, qty: 5, price: 4 }
  - { do: order, id: o2, side: sell, qty: 6, price: 4 }
expect:
  orders: { own: { filled: 9 }, k1: { filled: 2 } }

title: Customers are filled oldest first, ahead of earlier professionals
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 50, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 50, price: 4 }
  - { do: order, id: c1, side: buy, qty: 7, price: 4 }
  - { do: order, id: c2, side: buy, qty: 7, price: 4 }
  - { do: order, id: o1, side: sell, qty: 10, price: 4 }
expect:
  orders: { c1: { filled: 7 }, c2: { filled: 3 }, k1: { filled: 0 }, own: { filled: 0 } }

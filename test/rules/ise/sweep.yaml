title: An order trades price by price, rests, and the quote follows
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 10, price: 4.125 }
  - { do: order, id: k2, from: crowd, side: sell, qty: 10, price: 4.25 }
  - { do: order, id: k3, from: crowd, side: sell, qty: 10, price: 4.5 }
  - { do: order, id: o1, side: buy, qty: 33, price: 4.25 }
expect:
  orders: { o1: { fills: { 4.125: 10, 4.25: 10 }, open: 13 } }
  quote: { bid: 4.25, bidSize: 13, offer: 4.5, offerSize: 10 }

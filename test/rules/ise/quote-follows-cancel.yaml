title: The quote follows a cancel, and there is no tick test
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 10, price: 3.875 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 10, price: 3.75 }
  - { do: cancel, order: k1 }
  - { do: order, id: o1, side: sell, qty: 3, short: true }
expect:
  orders: { o1: { fills: { 3.75: 3 } } }
  quote: { bid: 3.75, bidSize: 7 }
  citations: []

title: A balance beyond the quote goes to the ordinary auction, and the freeze ends
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 500, price: 20 }
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.125 }
  - { do: order, id: s2, side: sell, qty: 5000, price: 20.25 }
  - { do: quote }
  - { do: order, id: e1, side: buy, qty: 3000 }
  - { do: represent, order: e1 }
  - { do: execute, order: e1 }
  - { do: cancel, order: k1 }
  - { do: execute, order: e1 }
expect:
  orders: { e1: { fills: { 20.125: 1000, 20.25: 2000 } } }

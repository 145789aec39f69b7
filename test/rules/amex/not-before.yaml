title: Nothing is frozen before the announcement
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.125 }
  - { do: quote }
  - { do: order, id: e1, side: buy, qty: 500 }
  - { do: cancel, order: s1, qty: 200 }
expect:
  orders: { s1: { cancelled: 200 } }

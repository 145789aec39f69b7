title: An opening above your indication is cited
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: s, side: sell, qty: 800, price: 19.95 }
  - { do: indicate, bid: 19.95, offer: 20 }
  - { do: open, price: 20.10 }
expect:
  orders: { s: { fills: { 20.10: 800 } } }
  cited: [79A.30]

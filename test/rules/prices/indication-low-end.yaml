title: An opening at the very bottom of your indication is inside it
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20.20 }
  - { do: indicate, bid: 20, offer: 20.10 }
  - { do: open, price: 20 }
expect:
  orders: { b: { fills: { 20: 300 } } }
  citations: []

title: A move that is not large may be made to balance even a few shares
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: order, id: s, side: sell, qty: 300, price: 20.50 }
  - { do: open, price: 20.50 }
expect:
  orders: { m: { fills: { 20.50: 300 } } }
  position: 0
  citations: []

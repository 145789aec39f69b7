title: A later seller is not executed at the limit of a waiting XPress order
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: s, side: sell, qty: 15000, price: 20.05 }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:15' }
  - { do: order, id: w, side: sell, qty: 900, price: 20 }
  - { do: execute, order: w }
expect:
  orders: { w: { fills: { 20: 100 } } }

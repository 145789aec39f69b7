title: Priority at a better price goes before a waiting XPress order
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 15000, price: 20 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.05 }
  - { do: quote }
  - { do: order, id: w, side: buy, qty: 500, price: 20.05, at: '10:00:15' }
  - { do: order, id: x, side: sell, qty: 15000, type: xpress }
  - { do: execute, order: x }
expect:
  orders: { s: { fills: { 20.05: 500 } }, w: { filled: 500 }, x: { filled: 0 } }

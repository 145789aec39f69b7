title: Your own order waits behind a broker's
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20 }
  - { do: order, id: o, side: buy, qty: 200, from: specialist }
  - { do: order, id: k, side: buy, qty: 200, from: crowd }
  - { do: execute, order: o }
expect:
  orders: { o: { filled: 0 } }
  refused: [time-priority]

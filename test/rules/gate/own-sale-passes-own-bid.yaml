title: Your sale passes your own better bid
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: o, side: buy, qty: 500, price: 20, from: specialist }
  - { do: order, id: first, side: buy, qty: 100, price: 19.99 }
  - { do: order, id: k, side: buy, qty: 500, price: 19.99, from: crowd }
  - { do: cancel, order: first }
  - { do: order, id: mine, side: sell, qty: 200, from: specialist }
  - { do: execute, order: mine }
expect:
  orders: { o: { filled: 0 }, k: { fills: { 19.99: 200 } } }
  position: 800

title: A resting order cut to under 100 shares is filled at the next trade
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20 }
  - { do: change, order: b, qty: 40 }
  - { do: order, id: m, side: buy, qty: 100 }
  - { do: order, id: w, side: sell, qty: 100 }
  - { do: execute, order: m }
expect:
  orders: { b: { fills: { 20: 40 } } }
  position: -40

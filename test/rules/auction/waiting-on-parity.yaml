title: Brokers waiting at the price share equally
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: k1, side: sell, qty: 400, price: 20, from: crowd }
  - { do: order, id: k2, side: sell, qty: 400, price: 20, from: crowd }
  - { do: cancel, order: b }
  - { do: order, id: m, side: buy, qty: 400 }
  - { do: execute, order: m }
expect:
  orders: { k1: { filled: 200 }, k2: { filled: 200 } }

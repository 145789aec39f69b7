title: A change that changes nothing keeps the order's place
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 200, price: 20 }
  - { do: order, id: b2, side: buy, qty: 200, price: 20 }
  - { do: change, order: b1, qty: 200 }
  - { do: order, id: m, side: sell, qty: 200 }
  - { do: execute, order: m }
expect:
  orders: { b1: { filled: 200 }, b2: { filled: 0 } }

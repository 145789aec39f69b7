title: Shares converted later do not take the place of earlier ones that rest
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: p, side: buy, qty: 1000, price: 20.05, type: percentage }
  - { do: convert, order: p, qty: 200, price: 20 }
  - { do: order, id: b, side: buy, qty: 200, price: 20 }
  - { do: convert, order: p, qty: 200, price: 20 }
  - { do: order, id: m, side: sell, qty: 400 }
  - { do: execute, order: m }
expect:
  orders: { p: { filled: 200 }, b: { filled: 200 } }

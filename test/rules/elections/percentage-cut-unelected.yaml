title: Making a percentage order smaller takes only unelected shares while it has enough
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: p, side: buy, qty: 1000, price: 20.05, type: percentage }
  - { do: convert, order: p, qty: 200, price: 20 }
  - { do: change, order: p, qty: 500 }
  - { do: order, id: m, side: sell, qty: 200 }
  - { do: execute, order: m }
expect:
  orders: { p: { filled: 200, open: 300 } }

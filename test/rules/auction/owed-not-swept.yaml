title: A seller who is owed your bid is not the other side at a lower price
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20.05, from: crowd }
  - { do: quote }
  - { do: order, id: w, side: sell, qty: 500, price: 20 }
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: execute, order: m, price: 20 }
expect:
  orders: { w: { filled: 0 } }
  refused: [no-contra]

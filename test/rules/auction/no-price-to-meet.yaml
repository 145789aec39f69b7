title: Waiting orders cannot meet below the best bid
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 100, price: 20.02 }
  - { do: order, id: w, side: buy, qty: 200, price: 20.02 }
  - { do: cancel, order: s }
  - { do: order, id: b, side: buy, qty: 300, price: 20.05 }
  - { do: order, id: m, side: sell, qty: 200 }
  - { do: execute, order: w }
expect:
  orders: { m: { filled: 0 } }
  refused: [no-contra]

title: A stock that is open cannot be opened
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 200, price: 20 }
  - { do: open, price: 20.05 }
expect:
  orders: { s: { filled: 0 } }
  refused: [too-late]

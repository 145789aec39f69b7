title: The Official will not move the price a long way for an imbalance of 500
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: order, id: s, side: sell, qty: 5000, price: 22.50 }
  - { do: open, price: 22.50, approved: true }
  - { do: open, price: 20.10 }
expect:
  refused: [not-approved]
  position: -500
  citations: []

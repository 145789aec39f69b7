title: So does a Floor Official, when the orders support the price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 5000 }
  - { do: order, id: s, side: sell, qty: 5000, price: 22.50 }
  - { do: open, price: 24, approved: true }
  - { do: open, price: 22.50, approved: true }
expect:
  refused: [not-approved]
  last: 22.50
  citations: []

title: A waiting order earns approval only up to 10,000 shares
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 9500 } }
steps:
  - { do: order, id: m, side: sell, qty: 600 }
  - { do: deal, order: m, qty: 600, price: 20.11, approved: true }
  - { do: deal, order: m, qty: 500, price: 20.11, approved: true }
expect:
  refused: [not-approved]
  position: 10000
  citations: []

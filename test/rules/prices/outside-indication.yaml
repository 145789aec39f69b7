title: Opening outside your own indication is cited, approved or not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: indicate, bid: 20.20, offer: 20.40 }
  - { do: open, price: 20.15, approved: true }
expect:
  last: 20.15
  citations: [{ rule: 79A.30 }]

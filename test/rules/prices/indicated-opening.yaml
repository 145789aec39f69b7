title: An indication allows a large move
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 5000 }
  - { do: order, id: s, side: sell, qty: 5000, price: 22.50 }
  - { do: indicate, bid: 22, offer: 23 }
  - { do: open }
expect:
  last: 22.50
  notCited: [79A.30]

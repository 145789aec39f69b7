title: A Floor Official's approval allows it
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m1, side: sell, qty: 200 }
  - { do: deal, order: m1, qty: 200, price: 20.11, approved: true }
expect:
  citations: []
  position: 200

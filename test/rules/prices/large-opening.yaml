title: A large move at the opening, with no indication, is cited
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 5000 }
  - { do: order, id: s, side: sell, qty: 5000, price: 22.50 }
  - { do: open }
expect:
  last: 22.50
  citations: [{ rule: 79A.30 }]

title: A deal five dollars from the market is fined all that it gained
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 5000 } }
steps:
  - { do: order, id: m, side: buy, qty: 5000 }
  - { do: deal, order: m, qty: 5000, price: 25.10 }
expect:
  citations: [{ rule: 79A.30, fine: 25500 }]

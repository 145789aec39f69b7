title: With no quote to hold you to, a far price is still cited
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 21, approved: true }
  - { do: deal, order: m, qty: 500, price: 21 }
expect:
  refused: [not-approved]
  citations: [{ rule: 79A.30 }]

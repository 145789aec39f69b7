title: A book order that betters the quote goes unshown
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.00 }
  - { do: quote }
  - { do: order, id: b2, side: buy, qty: 300, price: 20.01 }
  - { do: wait, at: '10:00:31' }
expect:
  citations: [{ rule: 79A.15 }]

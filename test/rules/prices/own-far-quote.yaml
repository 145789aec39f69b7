title: Your own offer five dollars away does not support itself
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, bid: 20, offer: 25, offerSize: 500 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m, approved: true }
  - { do: execute, order: m }
expect:
  refused: [not-approved]
  citations: [{ rule: 79A.30 }]

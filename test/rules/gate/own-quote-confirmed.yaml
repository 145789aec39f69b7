title: Your own quoted size, executed for a book order, needs confirming
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, bid: 20.08, offer: 20.12, offerSize: 500 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m }
  - { do: wait, at: 10:01:01 }
expect:
  citations: [{ rule: 91 }]

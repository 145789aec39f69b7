title: Filling the order first, or quoting better, is no backing away
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, offer: 20.12, offerSize: 500 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: quote, offer: 20.11, offerSize: 500 }
  - { do: execute, order: m1 }
  - { do: quote, offer: 20.14, offerSize: 500 }
expect:
  notCited: ['60']
  citations: []

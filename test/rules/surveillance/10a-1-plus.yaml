title: Nor is a short sale on a plus tick cited
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, offer: 20.12, offerSize: 500 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: assign, order: a1 }
expect:
  citations: []
  position: -200

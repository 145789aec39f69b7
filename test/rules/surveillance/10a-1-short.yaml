title: His own offer taken on a zero-minus tick leaves him short
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, tick: minus, position: 100 } }
steps:
  - { do: quote, offer: 20.10, offerSize: 500 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.10 }
  - { do: assign, order: a1 }
expect:
  citations: [{ rule: 10a-1 }]

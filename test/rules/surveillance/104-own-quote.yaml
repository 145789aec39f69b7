title: An automatic execution against his own bid is a chosen trade
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: own, from: specialist, side: buy, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 200, price: 20.12 }
  - { do: assign, order: a1 }
expect:
  citations: [{ rule: '104' }]

title: He raises the offer while an order that could have had it waits
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, offer: 20.12, offerSize: 500 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: quote, offer: 20.14, offerSize: 500 }
expect:
  citations: [{ rule: '60' }]

title: He trades through a better ITS offer
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: away, offer: 20.12, offerSize: 200 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1 }
expect:
  citations: [{ rule: 15A }]

title: A 100-share quote, or an equal one, is not protected
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: away, offer: 20.12, offerSize: 100 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1, qty: 100 }
  - { do: away, offer: 20.14, offerSize: 900 }
  - { do: execute, order: m1 }
expect:
  notCited: [15A]
  citations: []

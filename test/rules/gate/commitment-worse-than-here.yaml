title: An order is not sent away to a worse price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: away, offer: 20.14, offerSize: 500 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: commit, order: m }
expect:
  refused: [outside-quote]

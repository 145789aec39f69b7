title: Locked and crossed quotes are refused and change nothing
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: quote }
  - { do: quote, bid: 20.12, bidSize: 100, offer: 20.12, offerSize: 100 }
  - { do: quote, bid: 20.14, bidSize: 100, offer: 20.13, offerSize: 100 }
  - { do: quote, bid: 20.12, bidSize: 100 }
expect:
  refused: [crossed-quote, crossed-quote, crossed-quote]
  quote: { bid: null, offer: 20.12, offerSize: 300 }

title: Representing leaves the quote alone and freezes nothing
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: represent, order: m1 }
  - { do: cancel, order: s1, qty: 100 }
expect:
  quote: { bid: 20.08, bidSize: 300, offer: 20.14, offerSize: 900 }

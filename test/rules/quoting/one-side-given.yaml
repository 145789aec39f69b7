title: A side left out is the best interest, and a size left out is all at the price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.08 }
  - { do: order, id: b2, side: buy, qty: 700, price: 20.07 }
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: quote, bid: 20.07 }
expect:
  quote: { bid: 20.07, bidSize: 700, offer: 20.12, offerSize: 300 }

title: The Primary Market Maker's quote is his own bid and offer, and replaces his last
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 30, price: 4 }
  - { do: quote, bid: 4, bidSize: 20, offer: 4.25, offerSize: 20 }
  - { do: quote, bid: 4, bidSize: 40, offer: 4.5, offerSize: 10 }
  - { do: order, id: o1, side: sell, qty: 50, price: 4 }
expect:
  position: 30
  quote: { bid: 4, bidSize: 20, offer: 4.5, offerSize: 10 }

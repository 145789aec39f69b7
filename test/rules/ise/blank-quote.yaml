title: A quote that names no price leaves the market as it is
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: b, side: buy, qty: 5, price: 4 }
  - { do: quote }
expect:
  quote: { bid: 4, bidSize: 5, offer: null }

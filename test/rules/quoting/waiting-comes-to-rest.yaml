title: A balance with nothing left to trade with rests at the next quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.15 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 800, price: 20.13 }
  - { do: assign, order: a1 }
  - { do: quote }
expect:
  quote: { bid: 20.13, bidSize: 300, offer: 20.15, offerSize: 500 }

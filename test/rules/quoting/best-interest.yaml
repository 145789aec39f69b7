title: A quote shows the round lots at the best price, leaving out silent orders, stops and odd tails
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 350, price: 20.08 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 250, price: 20.08 }
  - { do: order, id: b2, side: buy, qty: 900, price: 20.07 }
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 5000, price: 20.09 }
  - { do: order, id: b3, side: buy, qty: 50, price: 20.09 }
  - { do: order, id: st1, side: sell, qty: 300, price: 20.11, stop: 20.00 }
  - { do: quote }
expect:
  quote: { bid: 20.08, bidSize: 500, offer: null, offerSize: 0, mode: firm, default: [] }

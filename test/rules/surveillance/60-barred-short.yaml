title: A short sale that cannot have your bid does not hold you to it
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 19.99 }
  - { do: quote }
  - { do: order, id: z, side: sell, qty: 500, short: true }
  - { do: quote, bid: 19.95 }
expect:
  notCited: ['60']

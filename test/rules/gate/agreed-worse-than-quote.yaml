title: A waiting order cannot agree to less than the firm quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: order, id: k2, side: sell, qty: 500, from: crowd, quoted: false }
  - { do: agree, id: t, buy: m, sell: k2, qty: 500, price: 20.20 }
expect:
  refused: [outside-quote]

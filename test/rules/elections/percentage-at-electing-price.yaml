title: Elected shares are a limit order at the electing price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: p1, type: percentage, side: buy, qty: 5000, price: 20.20 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: quote }
expect:
  quote: { bid: 20.12, bidSize: 300, offer: 20.14 }

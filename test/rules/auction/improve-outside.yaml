title: An improvement must be inside the quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 900, price: 20.00 }
  - { do: order, id: m1, side: buy, qty: 600 }
  - { do: improve, order: m1, price: 20.14, shares: { z1: 600 } }
  - { do: improve, order: m1, price: 20.15, shares: { z1: 600 } }
expect:
  refused: [outside-quote, outside-quote]

title: In 2000 the rule covers only the book
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 19.5 }
  - { do: quote }
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20 }
  - { do: wait, at: '10:00:31' }
expect:
  citations: []

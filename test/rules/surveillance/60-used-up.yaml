title: An order that has had the whole quote is owed no more
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 900 }
  - { do: execute, order: m1 }
  - { do: quote }
expect:
  citations: []

title: So does your own order against the book
rulebook: nyse-2003
stocks: { XYZ: { last: 20.12 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: own, side: buy, qty: 500, from: specialist }
  - { do: execute, order: own }
  - { do: wait, at: 10:01:01 }
expect:
  citations: [{ rule: 91 }]

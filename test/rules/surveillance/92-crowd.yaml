title: The rule protects the book, not the crowd
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: deal, order: m1, qty: 300, price: 20.12 }
expect:
  notCited: ['92']

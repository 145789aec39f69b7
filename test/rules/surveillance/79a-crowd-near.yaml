title: In 2003 a crowd order near the last sale must be shown too
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.00 }
  - { do: quote }
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.06 }
  - { do: wait, at: '10:00:31' }
expect:
  cited: [79A.15]

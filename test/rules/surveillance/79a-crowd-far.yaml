title: One further off, or silent, need not be
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.00 }
  - { do: quote }
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.04 }
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 300, price: 20.09 }
  - { do: wait, at: '10:00:31' }
expect:
  citations: []

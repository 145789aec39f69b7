title: The clock of a waiting limit order runs on through other business
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 19.99 }
  - { do: order, id: s, side: sell, qty: 500, price: 20.01 }
  - { do: quote }
  - { do: order, id: w, side: buy, qty: 200, price: 20.01 }
  - { do: cancel, order: b, qty: 100, at: '10:00:10' }
  - { do: wait, at: '10:00:31' }
expect:
  citations: [{ rule: 79A.15 }]

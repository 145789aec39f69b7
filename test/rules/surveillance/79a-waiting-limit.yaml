title: A limit order that waits must be shown or executed
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 19.99 }
  - { do: order, id: s, side: sell, qty: 500, price: 20.01 }
  - { do: quote }
  - { do: order, id: w, side: buy, qty: 200, price: 20.01 }
  - { do: wait, at: '10:00:31' }
expect:
  citations: [{ rule: 79A.15 }]

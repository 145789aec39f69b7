title: Neither your own better bid nor a customer's lower one has to be shown
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: quote }
  - { do: order, id: o, side: buy, qty: 200, price: 20.02, from: specialist }
  - { do: order, id: lower, side: buy, qty: 200, price: 19.98 }
  - { do: wait, at: '10:00:31' }
expect:
  citations: []

title: A trade made for an XPress order leaves priority standing, even if a better claim takes it all
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, side: buy, qty: 15000, price: 20, from: crowd }
  - { do: order, id: k2, side: buy, qty: 15000, price: 20, from: crowd }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.05 }
  - { do: quote }
  - { do: order, id: w, side: buy, qty: 500, price: 20.05, at: '10:00:15' }
  - { do: order, id: x, side: sell, qty: 15000, type: xpress }
  - { do: execute, order: x }
  - { do: execute, order: x }
expect:
  orders: { s: { filled: 500 }, k1: { filled: 15000 }, k2: { filled: 0 } }

title: The same order again may carry the same ids, but not while the first is live
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 4.125, at: '10:00:05' }
  - { do: cancel, order: f1, at: '10:00:10' }
  - { do: cancel, order: k1, at: '10:00:15' }
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4, at: '10:00:20' }
expect:
  cited: ['716.01']
  refused: [duplicate-id]

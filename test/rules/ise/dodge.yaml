title: The firm cancels while a better price stands, and comes back when it has gone
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 4.125, at: '10:00:05' }
  - { do: cancel, order: f1, at: '10:00:10' }
  - { do: cancel, order: k1, at: '10:00:15' }
  - { do: facilitate, id: f2, contra: firm2, side: sell, qty: 500, price: 4, at: '10:00:20' }
expect:
  cited: ['716.01']
  orders: { f1: { cancelled: 500 }, firm: { open: 0 } }

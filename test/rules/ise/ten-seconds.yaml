title: A professional's better price counts only with ten seconds to go
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 4.125, at: '10:00:20' }
  - { do: order, id: k2, from: crowd, side: buy, qty: 100, price: 4.25, at: '10:00:20.001' }
  - { do: wait, at: '10:00:30' }
expect:
  orders: { f1: { fills: { 4.125: 100, 4: 400 } } }

title: You answer for a far price that you name, even with no part in the trade
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.02 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m, price: 21 }
expect:
  orders: { m: { fills: { 21: 500 } } }
  cited: [79A.30]

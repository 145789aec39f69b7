title: A quote whose interest traded is not owed
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.14 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1 }
  - { do: order, id: m2, side: buy, qty: 300 }
  - { do: execute, order: m2 }
expect:
  orders: { m2: { fills: { 20.14: 300 } } }
  position: 0

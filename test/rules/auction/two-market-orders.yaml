title: Two market orders meet at the last sale
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: order, id: m2, side: sell, qty: 500 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { fills: { 20.10: 500 } }, m2: { filled: 500 } }

title: A waiting order on the other side takes part
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: b0, side: buy, qty: 300, price: 20.08 }
  - { do: quote }
  - { do: order, id: m2, side: sell, qty: 500 }
  - { do: order, id: b1, side: buy, qty: 800, price: 20.12 }
  - { do: execute, order: b1, price: 20.12 }
expect:
  orders: { b1: { fills: { 20.12: 800 } }, m2: { filled: 500 }, s1: { filled: 300 } }

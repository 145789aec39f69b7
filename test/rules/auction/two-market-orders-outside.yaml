title: With the last sale outside the quote, they meet at its nearest price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.14 }
  - { do: order, id: s1, side: sell, qty: 300, price: 20.18 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: order, id: m2, side: sell, qty: 500 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { fills: { 20.14: 500 } }, m2: { filled: 500 } }

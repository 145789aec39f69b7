title: A waiting limit order is interest at its limit, within the quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b0, side: buy, qty: 300, price: 20.05 }
  - { do: order, id: s1, side: sell, qty: 300, price: 20.16 }
  - { do: quote }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.50 }
  - { do: order, id: m1, side: sell, qty: 500 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { fills: { 20.16: 500 } }, b1: { filled: 500 } }

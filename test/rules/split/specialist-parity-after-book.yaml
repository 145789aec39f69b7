title: Once priority has used up the book, he is on parity
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: -2000 } }
steps:
  - { do: order, id: b1, side: buy, qty: 200, price: 20.09 }
  - { do: order, id: own, from: specialist, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 800, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { b1: { filled: 200 }, own: { filled: 300 }, k1: { filled: 300 } }

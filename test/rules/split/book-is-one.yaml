title: The book is one participant, oldest first inside
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b0, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: b1, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: b2, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: b3, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: b0 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 800, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { b1: { filled: 300 }, b2: { filled: 100 }, b3: { filled: 0 }, k1: { filled: 400 } }

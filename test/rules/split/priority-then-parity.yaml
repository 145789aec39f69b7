title: The first bid is filled whole, and the rest is equal whatever the sizes
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 9000, price: 20.09 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 400, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 900, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 300 }, k2: { filled: 300 }, k3: { filled: 300 } }

title: What one participant cannot take goes to the others
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b0, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: b0 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 900, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 100 }, k2: { filled: 400 }, k3: { filled: 400 } }

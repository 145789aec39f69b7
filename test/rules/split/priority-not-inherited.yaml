title: Priority ends with a cancel and passes to nobody
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: k1 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k2: { filled: 300 }, k3: { filled: 300 } }

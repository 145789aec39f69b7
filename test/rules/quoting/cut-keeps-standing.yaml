title: Cutting an order keeps its priority
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: k1, qty: 200 }
  - { do: change, order: k1, qty: 600 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 600, cancelled: 300 }, k2: { filled: 0 } }

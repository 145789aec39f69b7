title: Held shares given elsewhere are cancelled if their order was
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 500, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 500, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 300, price: 20.09 }
  - { do: cancel, order: k1 }
  - { do: assign, order: a1, shares: { k2: 300 } }
expect:
  cited: ['72']
  orders: { k1: { filled: 0, cancelled: 500, open: 0 }, k2: { filled: 300 } }

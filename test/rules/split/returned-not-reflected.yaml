title: Shares that come back are not reflected by a quote published meanwhile
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 500, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 400, price: 20.09 }
  - { do: quote }
  - { do: assign, order: a1, shares: { specialist: 400 } }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a2 }
expect:
  cited: ['72']
  orders: { k1: { filled: 100 }, k2: { filled: 500 } }

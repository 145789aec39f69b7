title: Raising an order makes it new
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 500, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: change, order: k1, qty: 900 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 200, open: 700 }, k2: { filled: 300 } }

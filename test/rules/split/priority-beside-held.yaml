title: Held shares count as traded, so a newcomer at the price has priority
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 300, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 400, price: 20.09 }
  - { do: assign, order: a2 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 400 }, k2: { filled: 0 }, b1: { filled: 300 } }

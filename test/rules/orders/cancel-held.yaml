title: Held shares count as traded, so a cancel takes only the rest
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 400, price: 20.12 }
  - { do: cancel, order: s1 }
  - { do: assign, order: a1 }
expect:
  orders: { s1: { filled: 400, cancelled: 500, open: 0 } }
  position: 0

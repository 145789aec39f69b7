title: A halt is named before a missing quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: halt }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
expect:
  orders: { a1: { routed: halted } }

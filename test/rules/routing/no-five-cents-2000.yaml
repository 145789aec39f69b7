title: The 2000 rules have no five-cent rule, even in cents
rulebook: nyse-2000
stocks: { XYZ: { last: 20.10, increment: 0.01 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.31 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.31 }
expect:
  orders: { a1: { routed: null } }

title: Nothing is automatic before the stock opens
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
expect:
  orders: { a1: { routed: no-quote } }

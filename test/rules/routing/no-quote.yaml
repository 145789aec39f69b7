title: Orders on the book are not a quote, and each side needs its own
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: cancel, order: a1 }
  - { do: quote }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 200, price: 20.05 }
expect:
  orders: { a1: { routed: no-quote }, a2: { routed: no-quote, open: 200 } }

title: An order routed for another reason starts the thirty seconds
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.05, owner: P }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P, at: '10:00:10' }
expect:
  orders: { a1: { routed: not-marketable }, a2: { routed: interval } }

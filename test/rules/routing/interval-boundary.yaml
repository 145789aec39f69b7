title: Exactly thirty seconds is long enough
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P, at: '10:00:30' }
expect:
  orders: { a2: { routed: null, filled: 200 } }
  notCited: ['1005']

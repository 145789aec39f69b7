title: An ineligible order neither starts nor breaks the thirty seconds
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 2000, price: 20.12, owner: P }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P, at: '10:00:01' }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 2000, price: 20.12, owner: P, partOf: 5000, at: '10:00:02' }
expect:
  orders: { a2: { routed: null, filled: 200 }, a3: { routed: ineligible } }
  notCited: ['1005']

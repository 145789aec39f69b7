title: An order that comes too soon restarts the thirty seconds, on either side
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 5000, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12, account: A }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 200, price: 20.09, account: A, at: '10:00:29.999' }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 200, price: 20.12, account: A, at: '10:00:59' }
expect:
  orders: { a2: { routed: interval }, a3: { routed: interval } }
  citations: [{ against: A, fine: 1000 }, { against: A, fine: 2500 }]

title: A slice of 1,100 shares is routed and cited; a slice of 1,099 is not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 500, price: 20.12, partOf: 1100, owner: P }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 500, price: 20.12, partOf: 1099 }
expect:
  orders: { a1: { routed: broken-up, open: 500 }, a2: { routed: null, filled: 500 } }
  citations: [{ rule: '1005', against: P, fine: 1000 }]

title: Each firm has its own scale, which stops at $5,000
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20, partOf: 2000, owner: P }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20, partOf: 2000, owner: Q }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 200, price: 20, owner: P }
  - { do: order, id: a4, type: auto-ex, side: buy, qty: 200, price: 20, owner: P }
  - { do: order, id: a5, type: auto-ex, side: buy, qty: 200, price: 20, owner: P }
expect:
  citations: [{ against: P, fine: 1000 }, { against: Q, fine: 1000 }, { fine: 2500 }, { fine: 5000 }, { fine: 5000 }]

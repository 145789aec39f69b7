title: A pure odd lot is filled at the next trade within its limit
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 40, price: 20.11 }
  - { do: order, id: m1, side: sell, qty: 60 }
  - { do: order, id: s1, side: sell, qty: 100, price: 20.12 }
  - { do: order, id: m2, side: buy, qty: 100 }
  - { do: execute, order: m2 }
  - { do: order, id: s2, side: sell, qty: 100, price: 20.10 }
  - { do: order, id: m3, side: buy, qty: 100 }
  - { do: execute, order: m3 }
expect:
  orders: { m1: { fills: { 20.12: 60 } }, b1: { fills: { 20.10: 40 } } }
  position: 20
  tape: [{ qty: 100 }, { qty: 100 }]
  citations: []

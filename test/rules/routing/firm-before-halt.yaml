title: Slicing is named before the interval, and the interval before a halt
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: halt }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 200, price: 20.12, owner: P, partOf: 2000 }
expect:
  orders: { a1: { routed: halted }, a2: { routed: interval }, a3: { routed: broken-up } }
  tape: []

title: Assigning releases one hold and no other
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: assign, order: a2, shares: { s1: 300 } }
  - { do: assign, order: a2, shares: { s2: 300 } }
expect:
  refused: [invalid-assignment]
  orders: { s1: { filled: 0, open: 300 }, s2: { filled: 300 } }
  unassigned: 1
  citations: []

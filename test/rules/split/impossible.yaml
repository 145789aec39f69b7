title: Wrong totals, broken lots, unreflected orders and overfills are refused
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 200, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: k3, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1, shares: { k1: 200, k2: 400 } }
  - { do: assign, order: a1, shares: { k1: 150, k2: 350 } }
  - { do: assign, order: a1, shares: { k1: 200, k3: 300 } }
  - { do: assign, order: a1, shares: { k1: 300, k2: 200 } }
expect:
  refused: [invalid-assignment, invalid-assignment, invalid-assignment, invalid-assignment]
  unassigned: 1
  citations: []
  orders: { k1: { filled: 0 } }

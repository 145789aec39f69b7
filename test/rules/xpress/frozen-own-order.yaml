title: Frozen interest cannot slip away by being executed itself
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 20000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 900, price: 20.15 }
  - { do: order, id: m1, side: buy, qty: 900 }
  - { do: represent, order: x1 }
  - { do: execute, order: k1 }
  - { do: improve, order: k1, price: 20.12, shares: { z1: 900 } }
expect:
  refused: [frozen, frozen]
  tape: []

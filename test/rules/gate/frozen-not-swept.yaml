title: A later buyer cannot sweep frozen shares by paying more
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: 10:00:15 }
  - { do: represent, order: x }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m, price: 20.13 }
expect:
  refused: [frozen]

title: A gapped quote owes nothing
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote, mode: gapped }
  - { do: cancel, order: s }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m }
expect:
  refused: [no-contra]

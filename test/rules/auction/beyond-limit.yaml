title: No price beyond the limit can be chosen
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.14 }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.12 }
  - { do: execute, order: b1, price: 20.14 }
  - { do: deal, order: b1, qty: 500, price: 20.13 }
expect:
  refused: [no-contra, no-contra]
  tape: []

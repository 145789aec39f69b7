title: A frozen customer's limit does not give way to improve
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: 10:00:15 }
  - { do: represent, order: x }
  - { do: improve, order: x, price: 20.11, shares: { s: 500 } }
expect:
  refused: [no-contra]

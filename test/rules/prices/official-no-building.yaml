title: The Official will not help you build a position on a plus tick
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: own, side: buy, qty: 500, from: specialist }
  - { do: execute, order: own, approved: true }
expect:
  refused: [not-approved]
  position: 0

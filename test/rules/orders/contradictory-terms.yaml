title: Terms that contradict each other are refused
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.10, short: true }
  - { do: order, id: p1, type: percentage, side: buy, qty: 3000, price: 20.20, stop: 20.15 }
expect:
  refused: [invalid-order, invalid-order]

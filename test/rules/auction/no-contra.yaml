title: With nothing within its limit, an order cannot be executed
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1 }
  - { do: cancel, order: m1 }
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.11 }
  - { do: execute, order: b1 }
expect:
  refused: [no-contra, no-contra]

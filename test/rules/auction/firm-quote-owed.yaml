title: A firm quote whose interest cancelled is owed once
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: cancel, order: s1 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1 }
  - { do: order, id: m2, side: buy, qty: 900 }
  - { do: execute, order: m2 }
  - { do: execute, order: m2 }
expect:
  orders: { m1: { fills: { 20.12: 300 } }, m2: { fills: { 20.12: 200 } } }
  position: -500
  refused: [no-contra]
  citations: []

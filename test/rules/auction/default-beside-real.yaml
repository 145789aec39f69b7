title: The default 100 is owed as well as a real offer that is too small
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 300, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 300, price: 20, type: auto-ex }
  - { do: order, id: s2, side: sell, qty: 200, price: 20 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m }
expect:
  orders: { s2: { filled: 200 }, m: { filled: 300 } }
  position: -100

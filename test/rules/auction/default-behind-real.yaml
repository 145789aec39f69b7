title: Real interest at the price goes before the default
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 200, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1 }
expect:
  orders: { s2: { filled: 300 } }
  position: 0

title: A seller fills the announced buyer, and then the frozen bid
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.25 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 200, price: 20.25 }
  - { do: represent, order: m }
  - { do: order, id: w, side: sell, qty: 400 }
  - { do: execute, order: w, price: 20 }
expect:
  orders: { m: { fills: { 20: 200 } }, b: { fills: { 20: 200 } } }

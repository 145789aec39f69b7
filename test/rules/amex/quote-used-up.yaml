title: Once the published size has traded, the next announced order goes on to the next price
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 200, price: 20.125 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.25 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 200 }
  - { do: order, id: m2, side: buy, qty: 200 }
  - { do: represent, order: m1 }
  - { do: represent, order: m2 }
  - { do: execute, order: m1 }
  - { do: execute, order: m2 }
expect:
  orders: { m1: { fills: { 20.125: 200 } }, m2: { fills: { 20.25: 200 } } }

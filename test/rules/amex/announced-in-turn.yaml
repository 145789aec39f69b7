title: Announced orders are served in the order announced
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 5000, price: 20.125 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 900, price: 20.125 }
  - { do: order, id: m2, side: buy, qty: 900 }
  - { do: represent, order: m1 }
  - { do: represent, order: m2, at: '10:00:01' }
  - { do: execute, order: m2 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { filled: 900 }, m2: { filled: 0 } }
  refused: [time-priority]

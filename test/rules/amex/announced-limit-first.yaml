title: An announced limit order stands before a later market order
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 3000, price: 20.125 }
  - { do: quote }
  - { do: order, id: e1, side: buy, qty: 500, price: 20.125 }
  - { do: represent, order: e1 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 500 }
  - { do: execute, order: k1 }
  - { do: execute, order: e1 }
expect:
  refused: [time-priority]
  orders: { e1: { filled: 500 } }

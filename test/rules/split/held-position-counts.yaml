title: Held shares count in the position that a later split looks at
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: -300 } }
steps:
  - { do: order, id: k0, from: crowd, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: own, from: specialist, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 2000, price: 20.09 }
  - { do: cancel, order: k0 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a2 }
  - { do: assign, order: a1 }
expect:
  orders: { own: { filled: 300 }, k1: { filled: 900 } }
  position: 0

title: Forced shares may be given to the specialist by name, and a zero is harmless
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 300, price: 20.09 }
  - { do: quote }
  - { do: cancel, order: k2 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1, shares: { k1: 300, k2: 0, specialist: 200 } }
expect:
  citations: []
  position: 200

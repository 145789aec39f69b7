title: He is on parity only for the round lots that reduce his position
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: -250 } }
steps:
  - { do: order, id: k0, from: crowd, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: own, from: specialist, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: k0 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 800, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { own: { filled: 200 }, k1: { filled: 600 } }
  position: -50

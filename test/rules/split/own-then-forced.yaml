title: His own quoted order is filled before the forced shares
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 500, price: 20.09 }
  - { do: order, id: own, from: specialist, side: buy, qty: 200, price: 20.09 }
  - { do: quote }
  - { do: cancel, order: k1 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 600, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { own: { filled: 200 } }
  position: 600

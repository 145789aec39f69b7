title: Shares given to the specialist go to his own order first
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 200, price: 20.09 }
  - { do: order, id: own, from: specialist, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1, shares: { b1: 200, specialist: 300 } }
expect:
  citations: []
  orders: { own: { filled: 300 } }
  position: 300

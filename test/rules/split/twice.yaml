title: An execution is assigned once
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1 }
  - { do: assign, order: a1 }
expect:
  refused: [too-late]
  orders: { k1: { filled: 500 } }

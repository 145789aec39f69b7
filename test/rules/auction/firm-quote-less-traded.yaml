title: What has traded at the price since the quote is not owed again
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: k1, from: crowd, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: assign, order: a1 }
  - { do: cancel, order: k1 }
  - { do: order, id: m1, side: buy, qty: 900 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { filled: 500 } }
  position: -500

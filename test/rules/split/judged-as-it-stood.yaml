title: An answer is judged as things stood at the execution
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 400, price: 20.09 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 300, price: 20.09 }
  - { do: assign, order: a1, shares: { k1: 400 } }
expect:
  citations: []
  orders: { k1: { filled: 400 } }

title: The specialist has neither priority nor parity while a book order is there
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: -5000 } }
steps:
  - { do: order, id: own, from: specialist, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: b1, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 700, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { own: { filled: 100 }, b1: { filled: 300 }, k1: { filled: 300 } }

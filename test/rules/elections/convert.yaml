title: The specialist converts part of a percentage order into a bid
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: p1, type: percentage, side: buy, qty: 5000, price: 20.20 }
  - { do: convert, order: p1, qty: 400, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 400, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { p1: { filled: 400, open: 4600, elected: 0 } }

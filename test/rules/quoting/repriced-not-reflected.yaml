title: An order moved to the quoted price is not reflected
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: b2, side: buy, qty: 500, price: 20.08 }
  - { do: quote }
  - { do: change, order: b2, price: 20.09 }
  - { do: cancel, order: b1 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 300, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { b2: { filled: 0, open: 500 } }
  position: 300

title: The specialist is forced contra although a new order stands at the price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.09 }
  - { do: quote }
  - { do: order, id: b2, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: b1, qty: 300 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { b1: { filled: 200 }, b2: { filled: 0 } }
  position: 300
  citations: []

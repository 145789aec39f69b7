title: An order behind the last XPress order clears the floor, though another waits behind it
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, side: sell, qty: 20000, price: 20.02, from: crowd }
  - { do: order, id: k2, side: sell, qty: 20000, price: 20.02, from: crowd }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:15' }
  - { do: order, id: w1, side: buy, qty: 400 }
  - { do: order, id: w2, side: buy, qty: 400 }
  - { do: execute, order: x }
  - { do: execute, order: w1 }
  - { do: execute, order: w2 }
expect:
  orders: { k1: { filled: 15600 }, k2: { filled: 200 } }

title: An ordinary order with no XPress order behind it clears the floor
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, side: sell, qty: 20000, price: 20.12, from: crowd }
  - { do: order, id: k2, side: sell, qty: 20000, price: 20.12, from: crowd }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: 10:00:15 }
  - { do: order, id: d, side: buy, qty: 1000, price: 20.12 }
  - { do: execute, order: x }
  - { do: execute, order: d }
  - { do: order, id: e, side: buy, qty: 1000 }
  - { do: execute, order: e }
expect:
  orders: { k1: { filled: 16500 }, k2: { filled: 500 } }

title: An XPress order goes before a later seller, even before it is represented
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 15000, price: 20, from: crowd }
  - { do: quote }
  - { do: order, id: x, side: sell, qty: 15000, type: xpress, at: '10:00:15' }
  - { do: order, id: k, side: sell, qty: 300, price: 20, from: crowd }
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: execute, order: m, price: 20 }
expect:
  orders: { x: { fills: { 20: 300 } }, k: { filled: 0 } }

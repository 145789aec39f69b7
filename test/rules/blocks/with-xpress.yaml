title: A block that fills an XPress order is still printed as a block
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 15000, price: 20 }
  - { do: quote }
  - { do: order, id: x, side: sell, qty: 15000, type: xpress, at: '10:00:15' }
  - { do: block, id: big, side: buy, qty: 20000, price: 20.10, contra: c }
  - { do: cross, order: big }
expect:
  orders: { x: { fills: { 20.10: 15000 } }, c: { filled: 5000 } }
  tape: [{ qty: 20000, kind: block }]

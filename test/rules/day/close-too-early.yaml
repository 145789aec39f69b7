title: The closing trade cannot be made before the bell
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20.01 }
  - { do: close, price: 20 }
expect:
  orders: { b: { filled: 0 } }
  refused: [too-early]

title: Naming a price where nobody stands does not kill a fill-or-kill order
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 500, price: 20, from: crowd }
  - { do: order, id: f, side: buy, qty: 300, tif: fok }
  - { do: execute, order: f, price: 19.99 }
  - { do: execute, order: f }
expect:
  orders: { f: { fills: { 20: 300 } } }
  refused: [no-contra]

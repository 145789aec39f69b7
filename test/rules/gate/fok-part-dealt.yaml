title: You cannot deal for part of a fill-or-kill order
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: order, id: m, side: buy, qty: 500, tif: fok }
  - { do: deal, order: m, qty: 200, price: 20.02 }
expect:
  orders: { m: { filled: 0 } }
  refused: [no-contra]

title: A fill-or-kill market order with nobody to trade with is cancelled at once
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: f, side: buy, qty: 500, tif: fok }
expect:
  orders: { f: { cancelled: 500 } }

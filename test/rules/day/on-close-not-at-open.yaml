title: An order for the close takes no part in the opening
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: c, side: buy, qty: 800, tif: close }
  - { do: order, id: m, side: buy, qty: 100 }
  - { do: open, price: 20 }
expect:
  orders: { c: { filled: 0 }, m: { filled: 100 } }

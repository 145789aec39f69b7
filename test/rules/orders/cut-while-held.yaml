title: An order cut to under 100 shares while it has shares held is filled with them
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: sell, qty: 200, price: 20, type: auto-ex }
  - { do: change, order: b, qty: 40 }
  - { do: order, id: a2, side: sell, qty: 300, price: 20, type: auto-ex }
expect:
  orders: { b: { filled: 0 } }

title: A market order never comes to rest
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: quote }
  - { do: open, price: 20 }
expect:
  orders: { m: { fills: { 20: 300 } } }

title: An immediate-or-cancel short sale does not wait for its tick
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 19.99 }
  - { do: order, id: z, side: sell, qty: 200, short: true, tif: ioc }
expect:
  orders: { z: { filled: 0, cancelled: 200 } }

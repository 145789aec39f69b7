title: Your fill-or-kill order counts the customers' offers
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: s, side: sell, qty: 50, price: 4.0625 }
  - { do: order, id: o, side: buy, qty: 20, from: specialist, tif: fok }
expect:
  orders: { o: { fills: { 4.0625: 20 } } }

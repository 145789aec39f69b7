title: An immediate-or-cancel order does not wait for a reopening
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: i, side: buy, qty: 500, tif: ioc }
  - { do: halt }
  - { do: order, id: j, side: buy, qty: 500, tif: ioc }
expect:
  orders: { i: { cancelled: 500 }, j: { cancelled: 500 } }

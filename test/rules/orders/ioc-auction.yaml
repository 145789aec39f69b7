title: An immediate-or-cancel order gets one execution
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: quote }
  - { do: order, id: b1, side: buy, qty: 800, price: 20.12, tif: ioc }
  - { do: execute, order: b1 }
  - { do: order, id: b2, side: buy, qty: 300, price: 20.00, tif: ioc }
expect:
  orders: { b1: { filled: 300, cancelled: 500 }, b2: { cancelled: 300, open: 0 } }

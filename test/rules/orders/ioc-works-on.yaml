title: An immediate-or-cancel order stays for the next price within its limit
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: s2, side: sell, qty: 300, price: 20.13 }
  - { do: order, id: i, side: buy, qty: 1500, price: 20.13, tif: ioc }
  - { do: execute, order: i }
  - { do: execute, order: i }
expect:
  orders: { i: { filled: 1300, cancelled: 200 } }

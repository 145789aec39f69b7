title: An order whose limit does not reach the XPress quote has none to hit
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 20000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.11, at: '10:00:20' }
expect:
  orders: { x1: { rejected: xpress-quote } }

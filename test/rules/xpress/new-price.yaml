title: A new price restarts the clock
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 15000, price: 20.12 }
  - { do: quote }
  - { do: order, id: s2, side: sell, qty: 15000, price: 20.11, at: '10:00:10' }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:20' }
expect:
  orders: { x1: { rejected: xpress-quote } }

title: A non-firm quote is no XPress quote
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.02 }
  - { do: quote, mode: non-firm }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:20' }
expect:
  orders: { x: { rejected: xpress-quote } }

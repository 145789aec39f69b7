title: A quote that shrinks before it qualifies was never an XPress quote
marketDuties: true
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.02 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20.02, type: auto-ex, at: '10:00:14.999' }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:15' }
expect:
  orders: { x: { rejected: xpress-quote } }

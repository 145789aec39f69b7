title: Size that was shown in a non-firm quote does not count
marketDuties: true
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.02 }
  - { do: quote, mode: non-firm }
  - { do: cancel, order: s, qty: 5000, at: '10:00:20' }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:21' }
expect:
  orders: { x: { rejected: xpress-quote } }

title: An order whose quote has moved to another price is rejected
marketDuties: true
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.02 }
  - { do: order, id: s2, side: sell, qty: 5000, price: 20.03 }
  - { do: quote }
  - { do: cancel, order: s, at: '10:00:20' }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:21' }
expect:
  orders: { x: { rejected: xpress-quote } }

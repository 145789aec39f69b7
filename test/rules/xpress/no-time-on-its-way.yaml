title: Without the duties, the order is tested against the quote that it finds
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 15000, price: 20.02 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20.02, type: auto-ex, at: '10:00:20' }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress }
expect:
  orders: { x: { rejected: xpress-quote } }

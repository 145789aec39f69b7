title: An order that comes two seconds after the quote shrank was not entered against it
rulebook: nyse-2000
marketDuties: true
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 19.875 }
  - { do: order, id: s, side: sell, qty: 25000, price: 20 }
  - { do: quote }
  - { do: order, id: k, side: buy, qty: 5000, price: 20, from: crowd, at: '10:00:30' }
  - { do: execute, order: k }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 25000, type: xpress, at: '10:00:32' }
expect:
  orders: { x: { rejected: xpress-quote } }

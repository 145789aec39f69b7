title: XPress stops two minutes before the close
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 40000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '15:57:59' }
  - { do: order, id: x2, type: xpress, side: buy, qty: 15000, price: 20.12, at: '15:58:00' }
expect:
  orders: { x1: { rejected: null }, x2: { rejected: closing } }

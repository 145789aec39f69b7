title: In 2003 an XPress quote needs 15,000 shares for 15 seconds
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 15000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:14.999' }
  - { do: order, id: x2, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: represent, order: x2 }
  - { do: execute, order: x2 }
expect:
  orders: { x1: { rejected: xpress-quote, open: 0 }, x2: { rejected: null, filled: 15000 } }
  tape: [{ kind: xpress }]

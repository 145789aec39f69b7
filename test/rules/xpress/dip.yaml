title: A dip below the minimum restarts the clock
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 15000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12, at: '10:00:10' }
  - { do: order, id: s2, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:24' }
  - { do: order, id: x2, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:25' }
expect:
  orders: { x1: { rejected: xpress-quote }, x2: { rejected: null } }

title: No more is elected than the order has
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: p1, type: percentage, side: buy, qty: 500, price: 20.20 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 400, price: 20.12 }
  - { do: cancel, order: p1 }
expect:
  orders: { p1: { elected: 500, cancelled: 500, open: 0 } }

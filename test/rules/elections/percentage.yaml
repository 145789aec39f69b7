title: Prints within the limit elect share for share, and elected shares elect no more
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: p1, type: percentage, side: buy, qty: 1000, price: 20.12 }
  - { do: order, id: p2, type: percentage, side: buy, qty: 1000, price: 20.11 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: execute, order: p1 }
expect:
  orders: { p1: { elected: 300, fills: { 20.12: 300 }, open: 700 }, p2: { elected: 0 } }

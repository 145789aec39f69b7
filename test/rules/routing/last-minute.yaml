title: Direct+ stops at 15:59:00 exactly
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12, at: '15:58:59.999' }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, at: '15:59:00' }
  - { do: order, id: a3, type: auto-ex, side: sell, qty: 200, price: 20.00 }
expect:
  orders: { a1: { routed: null }, a2: { routed: closing }, a3: { routed: no-quote } }

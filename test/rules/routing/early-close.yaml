title: The last minute follows an early close, and is named before a non-firm quote
rulebook: nyse-2003
close: '13:00:00'
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote, mode: non-firm }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12, at: '12:58:59' }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, at: '12:59:00' }
expect:
  orders: { a1: { routed: non-firm }, a2: { routed: closing } }

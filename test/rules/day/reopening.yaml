title: A halted stock reopens with one trade, and Direct+ returns with the quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 19.55 }
  - { do: cancel, order: s1 }
  - { do: halt, until: 10:05:00 }
  - { do: order, id: m1, side: sell, qty: 2000 }
  - { do: order, id: b1, side: buy, qty: 1500, price: 19.60 }
  - { do: order, id: b2, side: buy, qty: 900, price: 19.48 }
  - { do: indicate, bid: 19.25, offer: 19.75 }
  - { do: open, price: 19.50 }
  - { do: open, price: 19.50, at: '10:05:00' }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 200, price: 19.48 }
expect:
  refused: [too-early]
  tape: [{ price: 19.50, qty: 2000, kind: opening }, { kind: auto-ex }]
  position: 500

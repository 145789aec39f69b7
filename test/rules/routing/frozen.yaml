title: A represented XPress order shuts Direct+ on its own side only
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 20000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: represent, order: x1 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: order, id: a3, type: auto-ex, side: sell, qty: 200, price: 20.08 }
  - { do: order, id: a4, type: auto-ex, side: buy, qty: 200, price: 20.09 }
expect:
  orders: { a1: { routed: null }, a2: { routed: frozen }, a3: { routed: null }, a4: { routed: frozen } }

title: A pending block turns off both sides, until it is crossed
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 20000, price: 20.07 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: cancel, order: a1 }
  - { do: quote, mode: non-firm }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: cancel, order: a2 }
  - { do: cross, order: t1 }
  - { do: quote }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 200, price: 20.12 }
expect:
  orders: { a1: { routed: block }, a2: { routed: non-firm }, a3: { routed: null } }

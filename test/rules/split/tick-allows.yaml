title: On a plus tick the short sale takes its part
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12, short: true }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 100, price: 20.12 }
  - { do: assign, order: a1 }
  - { do: assign, order: a2 }
expect:
  orders: { s1: { filled: 400 } }
  tape: [{ tick: plus }, { tick: zero-plus }]

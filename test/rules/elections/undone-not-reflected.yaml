title: Shares from an undone trade are not reflected by a quote published meanwhile
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 700, price: 20.10 }
  - { do: order, id: z2, from: crowd, quoted: false, side: sell, qty: 500, price: 20.10, short: true }
  - { do: agree, id: t1, buy: k1, sell: z2, qty: 500, price: 20.10 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 300, price: 20.10 }
  - { do: quote }
  - { do: order, id: s1, side: sell, qty: 100, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: execute, order: m1 }
  - { do: report, trade: t1 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.10 }
  - { do: assign, order: a1 }
expect:
  refused: [tick-test]
  orders: { k1: { filled: 200 }, k2: { filled: 300 } }

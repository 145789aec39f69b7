title: Another auction trade spoils an agreed short sale
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 500, price: 20.10 }
  - { do: order, id: z2, from: crowd, quoted: false, side: sell, qty: 500, price: 20.10, short: true }
  - { do: agree, id: t1, buy: z1, sell: z2, qty: 500, price: 20.10 }
  - { do: order, id: s1, side: sell, qty: 100, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: execute, order: m1 }
  - { do: report, trade: t1 }
expect:
  refused: [tick-test]
  orders: { z1: { filled: 0, open: 500 }, z2: { filled: 0, open: 500 } }
  tape: [{ price: 20.12 }]

title: Agreed shares are gone at once, and print when reported
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 500, price: 20.12 }
  - { do: agree, id: t1, buy: z1, sell: k1, qty: 500, price: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: assign, order: a1 }
  - { do: report, trade: t1, at: '10:00:05' }
  - { do: report, trade: t1 }
expect:
  orders: { k1: { filled: 500 } }
  position: -300
  tape: [{ kind: auto-ex }, { kind: auction, at: '10:00:05' }]
  refused: [too-late]

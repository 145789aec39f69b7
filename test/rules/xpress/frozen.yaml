title: Once it is represented, the offer can be neither withdrawn nor taken
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 20000, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.08 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 900, price: 20.12 }
  - { do: represent, order: x1 }
  - { do: cancel, order: k1 }
  - { do: change, order: k1, price: 20.13 }
  - { do: agree, id: t1, buy: z1, sell: k1, qty: 900, price: 20.12 }
  - { do: cancel, order: b1 }
  - { do: execute, order: x1 }
  - { do: cancel, order: k1 }
expect:
  refused: [frozen, frozen, frozen]
  orders: { k1: { filled: 15000, cancelled: 5000 }, b1: { cancelled: 500 } }

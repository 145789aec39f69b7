title: After a partial improvement it is still ahead of a broker
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 3000, price: 20.125 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 1000, price: 20.0625 }
  - { do: order, id: e1, side: buy, qty: 3000 }
  - { do: represent, order: e1 }
  - { do: improve, order: e1, price: 20.0625, shares: { z1: 1000 } }
  - { do: order, id: k1, from: crowd, side: buy, qty: 3000 }
  - { do: execute, order: k1 }
  - { do: execute, order: e1 }
expect:
  refused: [time-priority]
  orders: { e1: { fills: { 20.0625: 1000, 20.125: 2000 } } }

title: An improver first trades with a bid that has priority at his price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: order, id: b1, side: buy, qty: 200, price: 20.12 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 900, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 600 }
  - { do: represent, order: m1 }
  - { do: improve, order: m1, price: 20.12, shares: { z1: 500 } }
expect:
  orders: { b1: { filled: 200 }, m1: { filled: 300 }, z1: { filled: 500 } }

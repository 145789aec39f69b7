title: Deals and improvements keep the turn, and agreed trades need not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: order, id: m2, side: buy, qty: 100 }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 900, price: 20.12 }
  - { do: deal, order: m2, qty: 100, price: 20.12 }
  - { do: improve, order: m2, price: 20.12, shares: { z1: 100 } }
  - { do: agree, id: t1, buy: m2, sell: z1, qty: 100, price: 20.12 }
  - { do: report, trade: t1 }
expect:
  refused: [time-priority, time-priority]
  orders: { m2: { filled: 100 }, m1: { filled: 0 } }

title: Offers already at the price go before the improvers
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: k1, from: crowd, side: sell, qty: 200, price: 20.13 }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 900, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 600 }
  - { do: represent, order: m1 }
  - { do: improve, order: m1, price: 20.13, shares: { z1: 900 } }
expect:
  orders: { k1: { filled: 200 }, z1: { filled: 400 } }

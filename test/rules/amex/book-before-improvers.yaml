title: The book at the improved price goes first
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 3000, price: 20.125 }
  - { do: quote }
  - { do: order, id: s2, side: sell, qty: 400, price: 20.0625 }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 1000, price: 20.0625 }
  - { do: order, id: e1, side: buy, qty: 1000 }
  - { do: represent, order: e1 }
  - { do: improve, order: e1, price: 20.0625, shares: { z1: 1000, specialist: 1000 } }
expect:
  orders: { s2: { filled: 400 }, z1: { filled: 300 } }
  position: -300

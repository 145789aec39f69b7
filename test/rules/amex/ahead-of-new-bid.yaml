title: The announced order gets the improvement before a broker who bids that price
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 3000, price: 20.125 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 1000, price: 20.0625 }
  - { do: order, id: e1, side: buy, qty: 1000 }
  - { do: represent, order: e1 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 1000, price: 20.0625 }
  - { do: improve, order: e1, price: 20.0625, shares: { z1: 1000 } }
expect:
  orders: { e1: { filled: 1000 }, k1: { filled: 0 } }

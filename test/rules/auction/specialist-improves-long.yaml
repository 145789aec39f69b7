title: The specialist improves on parity to reduce a position
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 200 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 900, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 600 }
  - { do: represent, order: m1 }
  - { do: improve, order: m1, price: 20.13, shares: { z1: 900, specialist: 900 } }
expect:
  orders: { z1: { filled: 400 } }
  position: 0

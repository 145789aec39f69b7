title: A broker's order is not electronic, and freezes nothing
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.125 }
  - { do: quote }
  - { do: order, id: k1, from: crowd, side: buy, qty: 500 }
  - { do: represent, order: k1 }
  - { do: cancel, order: s1, qty: 200 }
expect:
  orders: { s1: { cancelled: 200 } }

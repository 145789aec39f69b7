title: The percentage depends on how many other orders there are, not how many members (Release 34-42472)
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 4, broker: A }
  - { do: order, id: k2, from: crowd, side: buy, qty: 100, price: 4, broker: A }
  - { do: order, id: own, from: specialist, side: buy, qty: 100, price: 4 }
  - { do: order, id: o1, side: sell, qty: 100, price: 4 }
expect:
  orders: { own: { filled: 40 } }

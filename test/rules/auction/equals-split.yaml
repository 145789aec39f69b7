title: Equally large participants split, and the book's size is its total
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k0, from: crowd, side: sell, qty: 100, price: 20.12 }
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: k1, from: crowd, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: k2, from: crowd, side: sell, qty: 400, price: 20.12 }
  - { do: cancel, order: k0 }
  - { do: order, id: m1, side: buy, qty: 800 }
  - { do: execute, order: m1 }
expect:
  orders: { s1: { filled: 300 }, s2: { filled: 100 }, k1: { filled: 400 }, k2: { filled: 0 } }

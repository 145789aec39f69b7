title: After priority, those who can fill the remainder split it
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: k2, from: crowd, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: k3, from: crowd, side: sell, qty: 600, price: 20.12 }
  - { do: order, id: k4, from: crowd, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 800 }
  - { do: execute, order: m1 }
expect:
  orders: { k1: { filled: 200 }, k2: { filled: 0 }, k3: { filled: 300 }, k4: { filled: 300 } }

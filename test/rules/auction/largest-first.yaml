title: If nobody can fill it, the largest is filled and the test is made again
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k0, from: crowd, side: sell, qty: 100, price: 20.12 }
  - { do: order, id: k1, from: crowd, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: k2, from: crowd, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: k3, from: crowd, side: sell, qty: 600, price: 20.12 }
  - { do: order, id: k4, from: crowd, side: sell, qty: 100, price: 20.12 }
  - { do: cancel, order: k0 }
  - { do: order, id: m1, side: buy, qty: 800 }
  - { do: execute, order: m1 }
expect:
  orders: { k3: { filled: 600 }, k1: { filled: 100 }, k2: { filled: 100 }, k4: { filled: 0 } }

title: A smaller size reflects the oldest orders
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b0, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: b0 }
  - { do: quote, bid: 20.09, bidSize: 500 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { k1: { filled: 300 }, k2: { filled: 200 }, k3: { filled: 0 } }
  position: 0

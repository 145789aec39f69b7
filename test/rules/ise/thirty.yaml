title: Thirty percent, rounded up, against three; the rest largest first, rounded up
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 4 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 200, price: 4 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 100, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 50, price: 4 }
  - { do: order, id: o1, side: sell, qty: 21, price: 4 }
expect:
  orders: { own: { filled: 7 }, k2: { filled: 7 }, k1: { filled: 4 }, k3: { filled: 3 } }

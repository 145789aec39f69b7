title: A broker's offer of just 100 shares keeps its priority when you step in
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 100, price: 20, from: crowd }
  - { do: order, id: m, side: sell, qty: 200, from: crowd }
  - { do: deal, order: m, qty: 200, price: 20 }
expect:
  orders: { k: { filled: 100 }, m: { filled: 100 } }
  position: 200

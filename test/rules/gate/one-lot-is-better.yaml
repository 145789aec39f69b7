title: A better offer of just 100 shares is not passed
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: k, side: sell, qty: 100, price: 20.02, from: crowd }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 20.04 }
expect:
  orders: { k: { fills: { 20.04: 100 } }, m: { filled: 500 } }
  position: 600

title: A broker's lower offer takes the shares that you would sell
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: k, side: sell, qty: 1000, price: 20, from: crowd }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 20.02 }
expect:
  orders: { k: { fills: { 20.02: 500 } }, m: { filled: 500 } }
  position: 1000

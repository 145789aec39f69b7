title: Naming only a bid leaves a waiting limit waiting
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 300, price: 20.01 }
  - { do: order, id: w, side: buy, qty: 900, price: 20.01 }
  - { do: execute, order: w }
  - { do: quote, bid: 19.98 }
  - { do: order, id: s2, side: sell, qty: 100, price: 20, from: crowd }
  - { do: order, id: m, side: buy, qty: 100 }
  - { do: execute, order: m }
expect:
  orders: { m: { fills: { 20: 100 } }, w: { filled: 300 } }

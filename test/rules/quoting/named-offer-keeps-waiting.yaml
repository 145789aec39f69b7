title: Naming only an offer leaves a waiting limit waiting
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20 }
  - { do: order, id: w, side: sell, qty: 900, price: 20 }
  - { do: execute, order: w }
  - { do: quote, offer: 20.04 }
  - { do: order, id: k, side: sell, qty: 100, price: 20, from: crowd }
  - { do: order, id: m, side: buy, qty: 100 }
  - { do: execute, order: m }
expect:
  orders: { k: { filled: 100 }, w: { filled: 300 } }

title: Your standing offer supports its own price
stocks: { XYZ: { last: 20, position: 500 } }
steps:
  - { do: quote, bid: 19.90, offer: 20.50 }
  - { do: order, id: m, side: buy, qty: 100, from: crowd }
  - { do: execute, order: m }
expect:
  orders: { m: { fills: { 20.50: 100 } } }
  citations: []

title: Naming only an offer leaves a waiting limit waiting
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20 }
  - { do: order, id: w, side: sell, qty: 900, price: 20 }
  - { do: execute, order: w }
  - { do: quote, offer: 20.04 }
  - { do: order, id: m, side: buy, qty: 100, price: 20.04 }
  - { do: cancel, order: w }
  - { do: execute, order: m }
expect:
  orders: { m: { fills: { 20.04: 100 } } }
  position: -100

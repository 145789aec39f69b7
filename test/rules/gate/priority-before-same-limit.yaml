title: A waiting order that offers no less goes behind the offer with priority
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: w, side: sell, qty: 300, price: 20 }
  - { do: cancel, order: b }
  - { do: order, id: s, side: sell, qty: 500, price: 20 }
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: execute, order: w }
expect:
  orders: { s: { fills: { 20: 300 } }, w: { filled: 0 }, m: { filled: 300 } }

title: With no book and no quote, two market orders meet at the last sale
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: order, id: w, side: sell, qty: 200 }
  - { do: execute, order: m }
expect:
  orders: { m: { fills: { 20: 200 } }, w: { filled: 200 } }

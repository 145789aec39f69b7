title: A short sale that cannot have the last sale is met at the offer
stocks: { XYZ: { last: 20, tick: minus } }
steps:
  - { do: order, id: z, side: sell, qty: 200, short: true }
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: execute, order: m }
expect:
  orders: { m: { fills: { 20.05: 200 } }, z: { filled: 200 }, s: { filled: 0 } }

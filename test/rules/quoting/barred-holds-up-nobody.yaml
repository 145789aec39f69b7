title: A short sale that waits for its tick does not keep a bid from resting
stocks: { XYZ: { last: 20, tick: minus } }
steps:
  - { do: order, id: s, side: sell, qty: 100, price: 20 }
  - { do: order, id: w, side: buy, qty: 500, price: 20 }
  - { do: cancel, order: s }
  - { do: order, id: z, side: sell, qty: 200, price: 19.99, short: true }
  - { do: quote }
expect:
  quote: { bid: 20, bidSize: 500 }

title: Your own waiting order does not hold up a customer
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: own, side: buy, qty: 500, from: specialist }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m }
expect:
  orders: { m: { filled: 500 }, own: { filled: 0 } }
  citations: []

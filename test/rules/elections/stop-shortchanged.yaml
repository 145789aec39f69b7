title: A stop that his deal elected gets a worse price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 2000 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: st1, side: buy, qty: 200, stop: 20.12 }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: deal, order: m1, qty: 100, price: 20.12 }
  - { do: execute, order: st1, price: 20.14 }
expect:
  orders: { st1: { guaranteed: 20.12, fills: { 20.14: 200 } } }
  cited: [123A.40]

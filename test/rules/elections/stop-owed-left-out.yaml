title: A stop that is owed a price stays out of a lower trade
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: stop, side: sell, qty: 200, stop: 20.05 }
  - { do: order, id: w, side: sell, qty: 100 }
  - { do: deal, order: w, qty: 100, price: 20.05 }
  - { do: order, id: s, side: sell, qty: 500, price: 20 }
  - { do: order, id: m, side: buy, qty: 700, price: 20.10 }
  - { do: execute, order: m }
expect:
  orders: { stop: { filled: 0 }, m: { fills: { 20: 500 } } }
  notCited: [123A.40]

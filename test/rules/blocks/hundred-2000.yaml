title: In 2000 the required quote is 100 shares
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 19.875 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 20000, price: 19.5 }
  - { do: quote, bid: 19.875, bidSize: 100 }
  - { do: cross, order: t1 }
expect:
  notCited: [1000(v)]
  orders: { b1: { fills: { 19.5: 1000 } } }

title: A block print elects stops and clears the floor
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: k1, from: crowd, side: sell, qty: 900, price: 20.05, stop: 20.01 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 20000, price: 20.00 }
  - { do: quote, bid: 20.00, bidSize: 100 }
  - { do: cross, order: t1 }
expect:
  orders: { k1: { elected: 900, guaranteed: null } }

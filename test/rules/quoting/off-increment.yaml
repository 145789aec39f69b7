title: Prices off the increment are refused
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 100, price: 20.01 }
  - { do: order, id: st1, side: buy, qty: 100, stop: 20.03 }
  - { do: quote, bid: 19.99, bidSize: 100 }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: deal, order: m1, qty: 100, price: 20.01 }
expect:
  refused: [off-increment, off-increment, off-increment, off-increment]
  orders: { b1: { open: 0 } }

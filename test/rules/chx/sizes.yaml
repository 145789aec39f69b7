title: Larger, smaller and unmarketable orders are not automatic
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.05, offerSize: 500 }
  - { do: order, id: m1, side: buy, qty: 1100 }
  - { do: order, id: m2, side: buy, qty: 99 }
  - { do: order, id: b1, side: buy, qty: 300, price: 30.04 }
expect:
  orders: { m1: { filled: 0 }, m2: { filled: 0 }, b1: { filled: 0 } }

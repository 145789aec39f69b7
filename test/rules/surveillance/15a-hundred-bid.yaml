title: Another market's bid for just 100 shares may be traded through
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: away, bid: 20.02, offer: 20.10 }
  - { do: order, id: m, side: sell, qty: 300 }
  - { do: execute, order: m }
expect:
  orders: { m: { fills: { 20: 300 } } }
  notCited: [15A]

title: Another market's better bid is gone once a commitment takes all of it
stocks: { XYZ: { last: 20 } }
steps:
  - { do: away, bid: 20.01, offer: 20.10, bidSize: 500 }
  - { do: order, id: m, side: sell, qty: 500 }
  - { do: commit, order: m }
  - { do: order, id: b, side: buy, qty: 1000, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: sell, qty: 200, price: 20, type: auto-ex }
expect:
  orders: { m: { fills: { 20.01: 500 } }, a: { fills: { 20: 200 } } }

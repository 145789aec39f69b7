title: Trading below another market's bid for 200 shares is cited
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: away, bid: 20.02, offer: 20.10, bidSize: 200 }
  - { do: order, id: m, side: sell, qty: 300 }
  - { do: execute, order: m }
expect:
  cited: [15A]

title: 100 shares get a cent with no table set, and larger orders nothing
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.03, offerSize: 500 }
  - { do: supermax, enabled: true }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: order, id: m2, side: sell, qty: 100 }
  - { do: order, id: m3, side: buy, qty: 200 }
expect:
  orders: { m1: { fills: { 30.02: 100 } }, m2: { fills: { 30.01: 100 } }, m3: { fills: { 30.03: 200 } } }

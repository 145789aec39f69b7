title: The guaranteed cent is for exactly 100 shares
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.05, offerSize: 500 }
  - { do: supermax, enabled: true }
  - { do: order, id: m1, side: buy, qty: 150 }
expect:
  orders: { m1: { fills: { 30.05: 150 } } }
  position: -150

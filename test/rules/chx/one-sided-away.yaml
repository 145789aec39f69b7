title: With only an offer elsewhere, an order is filled there without improvement
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: supermax, enabled: true }
  - { do: away, offer: 20.05 }
  - { do: order, id: c, side: buy, qty: 100 }
expect:
  orders: { c: { fills: { 20.05: 100 } } }

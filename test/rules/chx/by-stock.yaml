title: SuperMAX is set stock by stock
rulebook: chx-2000
stocks: { XYZ: { last: 30 }, ABC: { last: 30 } }
steps:
  - { do: supermax, enabled: true }
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.05, offerSize: 500, stock: ABC }
  - { do: order, id: m1, side: buy, qty: 100, stock: ABC }
expect:
  orders: { m1: { fills: { 30.05: 100 } } }
  stocks: { ABC: { position: -100 } }
  position: 0

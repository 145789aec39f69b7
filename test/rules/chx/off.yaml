title: Without SuperMAX an order gets the ITS quote
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.05, offerSize: 500 }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: order, id: b1, side: sell, qty: 1099, price: 30.00 }
expect:
  orders: { m1: { fills: { 30.05: 100 } }, b1: { fills: { 30: 1099 } } }
  position: 999
  citations: []

title: A two-cent spread gets no improvement
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.02, offerSize: 500 }
  - { do: supermax, enabled: true, improve: [{ upTo: 500, by: 0.01 }] }
  - { do: order, id: m1, side: buy, qty: 100 }
expect:
  orders: { m1: { fills: { 30.02: 100 } } }

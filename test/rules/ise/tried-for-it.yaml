title: So is coming back after trying for the better price
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4, owner: P }
  - { do: order, id: k1, from: crowd, side: buy, qty: 100, price: 4.125, at: '10:00:05' }
  - { do: cancel, order: f1, at: '10:00:10' }
  - { do: order, id: o1, side: sell, qty: 100, price: 4.125, owner: P }
  - { do: facilitate, id: f2, contra: firm2, side: sell, qty: 500, price: 4, owner: P, at: '10:00:20' }
expect:
  citations: []

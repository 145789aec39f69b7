title: Cancelling one unshown order leaves the others' clocks running, once each
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: quote }
  - { do: order, id: s1, side: sell, qty: 200, price: 20.04 }
  - { do: order, id: s2, side: sell, qty: 200, price: 20.03 }
  - { do: order, id: s3, side: sell, qty: 200, price: 20.02 }
  - { do: cancel, order: s2, at: '10:00:10' }
  - { do: order, id: s4, side: sell, qty: 100, price: 20.06, at: '10:00:12' }
  - { do: cancel, order: s4 }
  - { do: wait, at: '10:00:50' }
expect:
  citations: [{ rule: 79A.15 }, { rule: 79A.15 }]

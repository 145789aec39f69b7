title: Another arrival neither ends the clock of an unshown offer nor starts a second
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: quote }
  - { do: order, id: better, side: sell, qty: 200, price: 20.03 }
  - { do: order, id: behind, side: sell, qty: 200, price: 20.06, at: '10:00:20' }
  - { do: wait, at: '10:00:55' }
expect:
  citations: [{ rule: 79A.15 }]

title: A stale offer cannot be passed as the default can
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 300, price: 20 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.02 }
  - { do: quote }
  - { do: cancel, order: s }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m, price: 20.02 }
expect:
  cited: ['60']

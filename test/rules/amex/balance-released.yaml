title: Once nothing is left for an announced order, the bids are no longer frozen
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: s, side: sell, qty: 200, price: 20.125 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 200 }
  - { do: order, id: m2, side: buy, qty: 200 }
  - { do: represent, order: m1 }
  - { do: represent, order: m2 }
  - { do: execute, order: m1 }
  - { do: cancel, order: b }
expect:
  orders: { b: { cancelled: 100 } }

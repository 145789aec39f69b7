title: Both sides of the quote are frozen until the order executes
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 3000, price: 20 }
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.125 }
  - { do: quote }
  - { do: order, id: e1, side: buy, qty: 500 }
  - { do: represent, order: e1 }
  - { do: cancel, order: k1 }
  - { do: change, order: s1, qty: 2000 }
  - { do: quote, bid: 19.875, bidSize: 100 }
  - { do: execute, order: e1 }
  - { do: cancel, order: k1 }
expect:
  refused: [frozen, frozen, frozen]
  orders: { k1: { cancelled: 3000 } }

title: Part of a percentage order is converted only in round lots
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: p, side: buy, qty: 1000, price: 20.05, type: percentage }
  - { do: convert, order: p, qty: 250, price: 20 }
expect:
  orders: { p: { elected: 0 } }
  refused: [odd-lot]

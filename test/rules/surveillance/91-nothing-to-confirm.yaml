title: An order that only needs showing cannot be confirmed
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20 }
  - { do: confirm, order: b }
  - { do: wait, at: '10:00:31' }
expect:
  refused: [too-late]
  cited: [79A.15]

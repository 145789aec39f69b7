title: A deal with converted shares is confirmed by the percentage order's own id
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: p, side: buy, qty: 1000, price: 20.05, type: percentage }
  - { do: convert, order: p, qty: 300, price: 20.02 }
  - { do: deal, order: p, qty: 300, price: 20.02 }
  - { do: confirm, order: p }
  - { do: wait, at: '10:01:01' }
expect:
  orders: { p: { filled: 300 } }
  notCited: ['91']

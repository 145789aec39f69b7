title: Cancelling with no better price about is innocent
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: cancel, order: f1, at: '10:00:10' }
  - { do: facilitate, id: f2, contra: firm2, side: sell, qty: 500, price: 4, at: '10:00:20' }
expect:
  notCited: ['716.01']
  citations: []

title: Your quoted size that an XPress order takes must be confirmed
stocks: { XYZ: { last: 20, position: 15000 } }
steps:
  - { do: quote, bid: 19.90, offer: 20.02, offerSize: 15000 }
  - { do: order, id: x, side: buy, qty: 15000, type: xpress, at: '10:00:15' }
  - { do: execute, order: x }
  - { do: wait, at: '10:01:16' }
expect:
  cited: ['91']

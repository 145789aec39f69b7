title: A waiting limit that reaches neither the quote nor the book is not being neglected
marketDuties: true
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20 }
  - { do: order, id: s, side: sell, qty: 300, price: 20.05 }
  - { do: quote }
  - { do: order, id: k, side: sell, qty: 100, price: 20.02, from: crowd }
  - { do: order, id: w, side: buy, qty: 100, price: 20.02 }
  - { do: cancel, order: k }
  - { do: wait, at: '10:01:30' }
expect:
  notCited: ['104.10']

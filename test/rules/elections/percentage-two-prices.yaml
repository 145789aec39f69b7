title: Shares elected at another price keep their own limit
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: p, side: sell, qty: 1000, price: 19.90, type: percentage }
  - { do: convert, order: p, qty: 200, price: 20 }
  - { do: convert, order: p, qty: 300, price: 19.99 }
  - { do: cancel, order: b }
  - { do: quote }
expect:
  quote: { offer: 19.99, offerSize: 300 }

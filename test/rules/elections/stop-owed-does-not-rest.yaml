title: A stop-limit that is owed a price is not quoted
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: stop, side: sell, qty: 200, price: 20, stop: 20.05 }
  - { do: order, id: w, side: sell, qty: 100 }
  - { do: deal, order: w, qty: 100, price: 20.05 }
  - { do: quote }
expect:
  quote: { offer: null }

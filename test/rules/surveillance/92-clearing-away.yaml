title: Taking another market's offer that holds up a waiting seller is forced on you
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: buy, qty: 300, price: 20.02, from: crowd }
  - { do: order, id: w, side: sell, qty: 300, price: 20.02 }
  - { do: away, bid: 19.90, offer: 20.01, offerSize: 500 }
  - { do: commit, side: buy, qty: 500 }
expect:
  position: 500
  citations: []

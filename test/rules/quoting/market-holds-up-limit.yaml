title: A waiting limit does not rest while a waiting market order could trade with it
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: w, side: sell, qty: 500, price: 20 }
  - { do: cancel, order: b }
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: quote }
expect:
  quote: { offer: null }

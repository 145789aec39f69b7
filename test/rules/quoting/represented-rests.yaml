title: An ordinary order that was represented rests like any other
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: order, id: w, side: sell, qty: 900, price: 19.98 }
  - { do: quote }
  - { do: cancel, order: b }
  - { do: represent, order: w }
  - { do: quote }
expect:
  quote: { offer: 19.98, offerSize: 900 }

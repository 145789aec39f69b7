title: The same quote may be published again while it is frozen
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: order, id: s, side: sell, qty: 300, price: 20.125 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 900, price: 20.125 }
  - { do: represent, order: m }
  - { do: quote, bid: 20, offer: 20.125 }
expect:
  refused: []

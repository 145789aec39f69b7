title: An announced order whose offer has already traded comes to rest
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.125 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1 }
  - { do: order, id: e1, side: buy, qty: 300, price: 20.125 }
  - { do: represent, order: e1 }
  - { do: quote }
expect:
  quote: { bid: 20.125, bidSize: 300, offer: null }

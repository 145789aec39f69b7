title: Other markets' quotes support a price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: away, bid: 20.95, offer: 21.05 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 21 }
expect:
  citations: []

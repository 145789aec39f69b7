title: He may match the other market instead
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 500 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: away, offer: 20.12, offerSize: 300 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: deal, order: m1, qty: 300, price: 20.12 }
expect:
  citations: []

title: Moving your quoted bid through the offer does not break the next quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote, bid: 20.08, bidSize: 500 }
  - { do: change, order: own quote buy 3, price: 20.12 }
  - { do: cancel, order: s }
  - { do: quote }
expect:
  quote: { bid: null, offer: null }

title: His own quoted size ends with the next quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.08 }
  - { do: quote, bid: 20.09, bidSize: 1000 }
  - { do: quote }
expect:
  quote: { bid: 20.08, bidSize: 300 }

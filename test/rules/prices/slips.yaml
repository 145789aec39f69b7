title: A slip is queried, and goes ahead if it is meant
rulebook: nyse-2003
stocks: { XYZ: { last: 25.10 } }
steps:
  - { do: quote, bid: 25.08, offer: 2510 }
  - { do: quote, bid: 2.51, offer: 25.12 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 52.10 }
  - { do: cancel, order: m }
  - { do: quote, bid: 1, offer: 99 }
  - { do: quote, bid: 25.08, offer: 2510, sure: true }
expect:
  refused: [price-slip, price-slip, price-slip]
  quote: { offer: 2510 }

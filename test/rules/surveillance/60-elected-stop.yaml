title: A stop that is elected later did not arrive against your quote
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 19.95 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.05 }
  - { do: order, id: stop, side: buy, qty: 500, from: crowd, stop: 20 }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 100, from: crowd, quoted: false }
  - { do: order, id: y, side: sell, qty: 100, from: crowd, quoted: false }
  - { do: agree, id: t, buy: x, sell: y, qty: 100, price: 20 }
  - { do: report, trade: t }
  - { do: quote, bid: 19.95, offer: 20.08, offerSize: 0 }
expect:
  orders: { stop: { elected: 500 } }
  notCited: ['60']

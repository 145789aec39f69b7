title: A stop that is owed a price is met at that price, not at a worse one
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: own, from: specialist, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: st, side: buy, qty: 300, stop: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 500, price: 20.12 }
  - { do: order, id: k1, from: crowd, quoted: false, side: buy, qty: 100, price: 20.15 }
  - { do: order, id: k2, from: crowd, quoted: false, side: sell, qty: 100, price: 20.15 }
  - { do: agree, id: t1, buy: k1, sell: k2, qty: 100, price: 20.15 }
  - { do: report, trade: t1 }
  - { do: quote, offer: 20.20 }
  - { do: order, id: m1, side: sell, qty: 300 }
  - { do: execute, order: m1 }
expect:
  orders: { st: { guaranteed: 20.12, fills: { 20.12: 300 } } }
  notCited: ['123A.40']

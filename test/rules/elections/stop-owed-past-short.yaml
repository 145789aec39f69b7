title: A short sale that waits for its tick does not hold up the price owed to a stop
rulebook: nyse-2003
stocks: { XYZ: { last: 20.12 } }
steps:
  - { do: order, id: own, from: specialist, side: buy, qty: 500, price: 20.10 }
  - { do: quote }
  - { do: order, id: sh, side: sell, qty: 200, short: true }
  - { do: order, id: st, side: sell, qty: 300, stop: 20.10, price: 20.09 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.10 }
  - { do: order, id: k1, from: crowd, quoted: false, side: buy, qty: 100, price: 20.08 }
  - { do: order, id: k2, from: crowd, quoted: false, side: sell, qty: 100, price: 20.08 }
  - { do: agree, id: t1, buy: k1, sell: k2, qty: 100, price: 20.08 }
  - { do: report, trade: t1 }
  - { do: deal, order: st, qty: 300, price: 20.10 }
expect:
  orders: { st: { guaranteed: 20.10, fills: { 20.10: 300 } }, sh: { open: 200 } }
  notCited: ['123A.40', '104']

title: A trade agreed before an XPress order is represented stands when it is reported afterwards
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 25000, price: 20 }
  - { do: quote }
  - { do: order, id: x, side: buy, qty: 25000, type: xpress, at: '10:00:30' }
  - { do: order, id: k, side: buy, qty: 5000, from: crowd, quoted: false }
  - { do: agree, id: t, buy: k, sell: s, qty: 5000, price: 20 }
  - { do: represent, order: x }
  - { do: report, trade: t }
  - { do: execute, order: x }
expect:
  orders: { k: { filled: 5000 }, x: { filled: 20000, cancelled: 5000 } }

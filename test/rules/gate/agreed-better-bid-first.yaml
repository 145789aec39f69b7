title: A better-priced resting bid goes before a waiting market order
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20 }
  - { do: order, id: m, side: buy, qty: 300 }
  - { do: order, id: y, side: sell, qty: 200, from: crowd, quoted: false }
  - { do: agree, id: t, buy: b, sell: y, qty: 200, price: 19.98 }
  - { do: report, trade: t }
expect:
  orders: { b: { fills: { 19.98: 200 } }, m: { filled: 0 } }

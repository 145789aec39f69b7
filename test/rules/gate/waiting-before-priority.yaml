title: A waiting order that would take less goes before the offer with priority
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 200, price: 20, from: crowd }
  - { do: order, id: w, side: sell, qty: 500 }
  - { do: order, id: x, side: buy, qty: 200, from: crowd, quoted: false }
  - { do: order, id: y, side: sell, qty: 200, from: crowd, quoted: false }
  - { do: agree, id: t, buy: x, sell: y, qty: 200, price: 20 }
  - { do: report, trade: t }
expect:
  orders: { w: { fills: { 20: 200 } }, k: { filled: 0 }, y: { filled: 0 } }

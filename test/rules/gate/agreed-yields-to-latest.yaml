title: A better bid made just before the agreement is filled first
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: x, side: buy, qty: 200, from: crowd, quoted: false }
  - { do: order, id: y, side: sell, qty: 200, from: crowd, quoted: false }
  - { do: order, id: b, side: buy, qty: 200, price: 20.01 }
  - { do: agree, id: t, buy: x, sell: y, qty: 200, price: 20 }
  - { do: report, trade: t }
expect:
  orders: { b: { fills: { 20: 200 } }, x: { filled: 0, cancelled: 200 }, y: { filled: 200 } }

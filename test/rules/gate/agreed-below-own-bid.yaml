title: Brokers cannot pass your better bid
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: o, side: buy, qty: 500, price: 20.02, from: specialist }
  - { do: order, id: x, side: buy, qty: 200, from: crowd, quoted: false }
  - { do: order, id: y, side: sell, qty: 200, from: crowd, quoted: false }
  - { do: agree, id: t, buy: x, sell: y, qty: 200, price: 20 }
  - { do: report, trade: t }
expect:
  orders: { o: { fills: { 20: 200 } }, x: { filled: 0 } }

title: A silent broker loses the shares that go to a better bid
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20.08 }
  - { do: order, id: k1, side: buy, qty: 500, from: crowd, quoted: false }
  - { do: order, id: k2, side: sell, qty: 500, from: crowd, quoted: false }
  - { do: agree, id: t, buy: k1, sell: k2, qty: 500, price: 20.05 }
  - { do: report, trade: t }
expect:
  orders: { b: { fills: { 20.05: 200 } }, k1: { filled: 300, cancelled: 200 }, k2: { filled: 500 } }

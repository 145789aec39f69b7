title: Once the floor is cleared, the oldest bid has no claim before the rest
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: order, id: x, side: buy, qty: 100, from: crowd, quoted: false }
  - { do: order, id: y, side: sell, qty: 100, from: crowd, quoted: false }
  - { do: agree, id: t, buy: x, sell: y, qty: 100, price: 20.05 }
  - { do: report, trade: t }
  - { do: order, id: k, side: buy, qty: 500, price: 20, from: crowd }
  - { do: order, id: m, side: sell, qty: 400 }
  - { do: execute, order: m }
expect:
  orders: { b: { filled: 200 }, k: { filled: 200 } }

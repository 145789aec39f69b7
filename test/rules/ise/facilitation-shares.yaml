title: Customers, the firm's forty percent, then pro rata with no share for the Primary Market Maker
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: c1, side: buy, qty: 20, price: 4 }
  - { do: order, id: own, from: specialist, side: buy, qty: 100, price: 4 }
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: respond, id: r1, to: f1, qty: 300, price: 4 }
  - { do: wait, at: '10:00:30' }
expect:
  orders: { c1: { filled: 20 }, firm: { filled: 200 }, r1: { filled: 210, open: 0 }, own: { filled: 70 } }

title: In Chicago a customer's order goes before your better bid
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: o, side: buy, qty: 100, price: 20, from: specialist }
  - { do: order, id: k, side: sell, qty: 2000, from: crowd }
  - { do: away, bid: 19.90, offer: 19.99 }
  - { do: order, id: c, side: buy, qty: 200, price: 20.01 }
expect:
  orders: { c: { fills: { 19.99: 200 } }, k: { filled: 200 }, o: { filled: 0 } }

title: Orders that stand at the price go first, and you take the rest
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: buy, qty: 500, price: 20, from: crowd }
  - { do: away, bid: 20, offer: 20.05 }
  - { do: order, id: c, side: sell, qty: 1000 }
expect:
  orders: { k: { filled: 500 }, c: { fills: { 20: 1000 } } }
  position: 500

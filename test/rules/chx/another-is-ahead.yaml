title: An order that another is ahead of goes to the auction
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: away, bid: 19.90, offer: 19.98 }
  - { do: order, id: k, side: buy, qty: 1000, price: 19.98, from: crowd }
  - { do: order, id: c, side: buy, qty: 500, price: 19.99 }
expect:
  orders: { k: { filled: 0 }, c: { filled: 0 } }

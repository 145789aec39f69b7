title: A broker's order is not filled automatically
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: away, bid: 19.95, offer: 20.05 }
  - { do: order, id: k, side: buy, qty: 500, from: crowd }
expect:
  orders: { k: { filled: 0 } }

title: A Chicago order takes the book's better price, and you guarantee the rest
rulebook: chx-2000
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: away, bid: 20.05, offer: 20.15 }
  - { do: order, id: s, side: sell, qty: 200, price: 20.10 }
  - { do: order, id: m, side: buy, qty: 500 }
expect:
  orders: { m: { fills: { 20.10: 200, 20.15: 300 } } }
  position: -300

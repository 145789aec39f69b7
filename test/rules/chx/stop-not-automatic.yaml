title: A stop that has not been elected is not filled automatically
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: away, bid: 19.95, offer: 20.05 }
  - { do: order, id: stop, side: buy, qty: 800, price: 20.10, stop: 20.08 }
expect:
  orders: { stop: { filled: 0 } }

title: A limit that does not reach the ITS quote is not filled automatically
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: quote, bid: 19.97, bidSize: 1000 }
  - { do: away, bid: 19.90, offer: 20.05 }
  - { do: order, id: c, side: sell, qty: 200, price: 19.97 }
expect:
  orders: { c: { filled: 0 } }

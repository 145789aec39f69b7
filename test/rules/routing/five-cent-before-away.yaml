title: The five-cent rule is named before a better ITS price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.16 }
  - { do: quote }
  - { do: away, offer: 20.11, offerSize: 500 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.16 }
expect:
  orders: { a1: { routed: five-cent } }

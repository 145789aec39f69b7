title: A limit short of the quote rests, and that is named before a 100-share side
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 100, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.11 }
  - { do: quote }
expect:
  orders: { a1: { routed: not-marketable, open: 200 } }
  quote: { bid: 20.11, bidSize: 200 }

title: A frozen side that has all traded away may be quoted elsewhere
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.25 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 500, price: 20.25 }
  - { do: represent, order: m }
  - { do: order, id: w, side: sell, qty: 200 }
  - { do: execute, order: w, price: 19.9375 }
  - { do: quote, bid: 19.875, offer: 20.25 }
expect:
  orders: { b: { filled: 200 } }
  quote: { bid: 19.875 }

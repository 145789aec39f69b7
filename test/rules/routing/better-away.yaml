title: A better ITS price turns off that side, whatever its size; an equal one does not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: away, bid: 20.09, bidSize: 500, offer: 20.11, offerSize: 100 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 200, price: 20.09 }
  - { do: away, bid: 20.09, bidSize: 500 }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 200, price: 20.12 }
expect:
  orders: { a1: { routed: better-away }, a2: { routed: null }, a3: { routed: null } }

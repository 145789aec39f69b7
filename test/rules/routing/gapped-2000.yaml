title: A gapped quote with 100 on either side turns off both
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 5000, price: 19.5 }
  - { do: quote, bid: 19.5, bidSize: 5000, offer: 20.5, offerSize: 100, mode: gapped }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 200, price: 19.5 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 19 }
expect:
  orders: { a1: { routed: gapped }, a2: { routed: gapped } }
  quote: { mode: gapped }

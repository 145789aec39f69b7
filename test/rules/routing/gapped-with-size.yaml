title: A gapped quote with size on both sides stays automatic
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 5000, price: 19.5 }
  - { do: quote, bid: 19.5, bidSize: 5000, offer: 20.5, offerSize: 200, mode: gapped }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 200, price: 19.5 }
expect:
  orders: { a1: { routed: null, fills: { 19.5: 200 } } }

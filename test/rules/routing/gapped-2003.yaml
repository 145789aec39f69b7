title: By 2003 a gap alone does not turn Direct+ off
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 5000, price: 20.08 }
  - { do: quote, bid: 20.08, bidSize: 5000, offer: 20.50, offerSize: 100, mode: gapped }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 200, price: 20.08 }
expect:
  orders: { a1: { routed: null } }

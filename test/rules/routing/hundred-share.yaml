title: A real 100-share offer is off, before the five-cent rule; the bid stays live
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 100, price: 20.20 }
  - { do: order, id: b1, side: buy, qty: 200, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 100, price: 20.20 }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 100, price: 20.09 }
  - { do: order, id: a3, type: auto-ex, side: sell, qty: 100, price: 20.09 }
expect:
  orders: { a1: { routed: hundred-share }, a2: { filled: 100 }, a3: { routed: hundred-share } }
  quote: { bidSize: 100, default: [] }

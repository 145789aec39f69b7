title: The balance never sweeps, and the side shows a default until the next quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.09 }
  - { do: order, id: b2, side: buy, qty: 900, price: 20.08 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 1000, price: 20.00 }
expect:
  orders: { a1: { filled: 300, open: 700, routed: balance }, b1: { filled: 0, open: 300 } }
  quote: { bid: 20.09, bidSize: 100, default: [bid] }
  unassigned: 1

title: A quote is firm again unless it says otherwise
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: quote, mode: non-firm }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
expect:
  orders: { a1: { routed: null } }
  quote: { mode: firm }

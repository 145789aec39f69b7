title: Held shares are left out of the next quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 400, price: 20.12 }
  - { do: quote }
expect:
  quote: { offerSize: 500 }
  orders: { s1: { open: 900, filled: 0 } }

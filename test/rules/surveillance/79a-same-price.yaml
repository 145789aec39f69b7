title: An order that only joins the quote need not be shown
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: n, side: buy, qty: 100, price: 20.08 }
  - { do: wait, at: 10:01:00 }
expect:
  citations: []

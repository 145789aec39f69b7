title: A move of just under two dollars needs neither
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 5000 }
  - { do: order, id: s, side: sell, qty: 5000, price: 22.09 }
  - { do: open }
expect:
  last: 22.09
  citations: []

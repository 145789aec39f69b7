title: A stop already through the last sale waits for a print
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: st1, side: buy, qty: 200, stop: 20.05 }
expect:
  orders: { st1: { elected: 0, open: 200 } }

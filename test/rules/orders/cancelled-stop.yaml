title: A cancelled stop is not elected
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: st1, side: buy, qty: 300, stop: 20.12 }
  - { do: cancel, order: st1 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.12 }
expect:
  orders: { st1: { elected: 0 } }

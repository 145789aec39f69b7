title: He owes nothing if any of the electing trade was forced
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: own, from: specialist, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: k1, from: crowd, side: sell, qty: 300, price: 20.12 }
  - { do: quote }
  - { do: cancel, order: k1 }
  - { do: order, id: st1, side: buy, qty: 200, stop: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
expect:
  orders: { st1: { elected: 200, guaranteed: null } }

title: The five cents count from an auction trade too, to the published price and not the limit
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.16 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: execute, order: m1 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 21.00 }
expect:
  orders: { a1: { routed: null, fills: { 20.16: 200 } } }

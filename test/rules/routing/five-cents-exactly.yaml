title: Five cents away is near enough, and each print moves the mark
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.15 }
  - { do: order, id: b1, side: buy, qty: 900, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200, price: 20.15 }
  - { do: order, id: a2, type: auto-ex, side: sell, qty: 200, price: 20.09 }
expect:
  orders: { a1: { routed: null }, a2: { routed: five-cent } }

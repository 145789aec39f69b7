title: An odd tail waits for the trade that completes the round lots
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 350, price: 20.15 }
  - { do: assign, order: a1 }
  - { do: quote }
  - { do: execute, order: a1 }
expect:
  orders: { a1: { fills: { 20.12: 200, 20.14: 150 } } }
  position: -50

title: An order shown in part is not reflected for more after it trades
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 2000, price: 20.09 }
  - { do: quote, bid: 20.09, bidSize: 500 }
  - { do: order, id: m1, side: sell, qty: 300 }
  - { do: execute, order: m1 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { b1: { filled: 800 } }
  position: 0

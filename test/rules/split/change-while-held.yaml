title: Held shares keep their price when the order is changed
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 200, price: 20.09 }
  - { do: change, order: b1, qty: 900, price: 20.05 }
  - { do: assign, order: a1 }
expect:
  orders: { b1: { fills: { 20.09: 200 }, open: 900 } }

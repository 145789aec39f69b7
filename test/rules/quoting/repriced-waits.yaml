title: An order changed to a marketable price waits
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 300, price: 20.08 }
  - { do: change, order: b1, price: 20.12 }
  - { do: execute, order: b1 }
expect:
  orders: { b1: { fills: { 20.12: 300 } } }

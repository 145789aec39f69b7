title: An order may be executed in part
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1, qty: 200 }
expect:
  orders: { m1: { filled: 200, open: 300 } }

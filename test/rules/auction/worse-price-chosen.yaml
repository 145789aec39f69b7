title: At a chosen price, better offers are filled first
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: k1, from: crowd, side: sell, qty: 900, price: 20.14 }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1, price: 20.14 }
expect:
  orders: { s1: { fills: { 20.14: 200 } }, k1: { filled: 300 } }

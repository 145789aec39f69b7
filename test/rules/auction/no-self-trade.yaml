title: Your own order passes over your own offer
rulebook: nyse-2003
stocks: { XYZ: { last: 20.12 } }
steps:
  - { do: order, id: o1, side: sell, qty: 500, price: 20.11, from: specialist }
  - { do: order, id: k, side: sell, qty: 500, price: 20.12, from: crowd }
  - { do: order, id: o2, side: buy, qty: 500, from: specialist }
  - { do: execute, order: o2 }
expect:
  orders: { o1: { filled: 0 }, k: { filled: 500 } }

title: The specialist's size wins nothing ahead of the book
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 5000 } }
steps:
  - { do: order, id: own, from: specialist, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: s1, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1 }
expect:
  orders: { s1: { filled: 200 }, own: { filled: 300 } }

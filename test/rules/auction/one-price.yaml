title: An execution is one trade at the best price, quoted or not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: order, id: s2, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { fills: { 20.12: 200 }, open: 300 } }
  tape: [{ kind: auction }]

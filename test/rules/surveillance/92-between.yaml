title: He steps between two market orders
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: order, id: m2, side: sell, qty: 300 }
  - { do: deal, order: m1, qty: 300, price: 20.11 }
expect:
  cited: ['92']

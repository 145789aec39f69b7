title: An XPress order is rejected away from the NYSE
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: s, side: sell, qty: 50, price: 4 }
  - { do: order, id: x, side: buy, qty: 25000, price: 4, type: xpress }
expect:
  orders: { x: { filled: 0, rejected: xpress-quote } }

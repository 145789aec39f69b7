title: The balance of an auto-ex order has no claim on the default 100
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 300, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 900, price: 20, type: auto-ex }
  - { do: quote }
expect:
  orders: { a: { filled: 300 } }
  notCited: ['60']

title: Another's limit supports its own price
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 500, price: 20.50, from: crowd }
  - { do: order, id: o, side: buy, qty: 500, from: specialist }
  - { do: execute, order: o }
expect:
  orders: { o: { fills: { 20.50: 500 } } }
  citations: [{ rule: '104' }]

title: What a market order cannot fill is cancelled
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: b, side: buy, qty: 5, price: 4 }
  - { do: order, id: m, side: sell, qty: 20 }
expect:
  orders: { m: { filled: 5, cancelled: 15 } }

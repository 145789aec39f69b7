title: No price is owed to a stop that your trade elects
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k, side: buy, qty: 20, price: 3.875, from: crowd }
  - { do: order, id: stop, side: sell, qty: 20, price: 3.875, stop: 3.875 }
  - { do: order, id: o, side: sell, qty: 20, from: specialist }
expect:
  orders: { stop: { elected: 20, guaranteed: null } }

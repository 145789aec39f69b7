title: Asking about a trade on a safe tick does not stop it
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: buy, qty: 100, from: crowd }
  - { do: order, id: o, side: sell, qty: 100, from: specialist }
  - { do: execute, order: o, approved: true }
expect:
  orders: { o: { fills: { 20: 100 } } }
  citations: []

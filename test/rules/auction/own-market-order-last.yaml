title: Your own market order does not go before a broker's limit
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 19.97 }
  - { do: order, id: k, side: sell, qty: 300, price: 19.97, from: crowd }
  - { do: order, id: o, side: sell, qty: 300, from: specialist }
  - { do: execute, order: o }
  - { do: execute, order: k }
expect:
  orders: { k: { filled: 100 }, o: { filled: 0 } }
  refused: [time-priority]

title: Your own order cannot go before an announced book order
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: s, side: sell, qty: 500, price: 20.125 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: represent, order: m }
  - { do: order, id: o, side: buy, qty: 200, from: specialist }
  - { do: execute, order: o }
expect:
  orders: { o: { filled: 0 } }
  refused: [time-priority]

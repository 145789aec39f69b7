title: A commitment fills an order at the other market's price, off this tape
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.14 }
  - { do: quote }
  - { do: away, offer: 20.12, offerSize: 300 }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: commit, order: m1 }
  - { do: execute, order: m1 }
expect:
  orders: { m1: { fills: { 20.12: 300, 20.14: 200 } } }
  tape: [{ price: 20.14, qty: 200 }]
  citations: []

title: Your better offer does not go before a book order that could have the price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 1000 } }
steps:
  - { do: order, id: own, side: sell, qty: 500, price: 20.12, from: specialist }
  - { do: order, id: s, side: sell, qty: 300, price: 20.13 }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m, price: 20.13 }
expect:
  orders: { s: { filled: 300 }, own: { filled: 200 } }
  citations: []

title: Executing part of the order at the quote clears the floor
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: k1, side: sell, qty: 1000, price: 20.25, from: crowd }
  - { do: order, id: k2, side: sell, qty: 1000, price: 20.25, from: crowd }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: represent, order: m }
  - { do: execute, order: m, qty: 100 }
  - { do: execute, order: m }
expect:
  orders: { k1: { filled: 300 }, k2: { filled: 200 } }

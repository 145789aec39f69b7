title: The Amex has no Direct+, so a block needs no special quote
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20 }
  - { do: quote }
  - { do: block, id: big, side: sell, qty: 20000, price: 19.875, contra: c }
  - { do: cross, order: big }
expect:
  orders: { b: { fills: { 19.875: 500 } }, c: { filled: 19500 } }
  citations: []

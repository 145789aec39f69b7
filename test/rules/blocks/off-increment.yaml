title: A block must be priced on the increment
stocks: { XYZ: { last: 20 } }
steps:
  - { do: block, id: big, side: sell, qty: 20000, price: 19.905, contra: c }
expect:
  refused: [off-increment]

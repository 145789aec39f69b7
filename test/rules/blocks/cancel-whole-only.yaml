title: A block can be cancelled for its whole size, and not for less
stocks: { XYZ: { last: 20 } }
steps:
  - { do: block, id: big, side: sell, qty: 20000, price: 19.90, contra: c }
  - { do: cancel, order: big, qty: 5000 }
  - { do: cancel, order: big, qty: 20000 }
expect:
  orders: { big: { cancelled: 20000 } }
  refused: [invalid-order]

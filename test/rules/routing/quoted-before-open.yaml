title: A quote published before the opening gets no automatic executions
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20, type: auto-ex }
expect:
  orders: { a: { filled: 0, routed: no-quote } }

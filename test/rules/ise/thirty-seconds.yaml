title: Nothing happens until the thirty seconds are up
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: wait, at: '10:00:29.999' }
expect:
  orders: { f1: { filled: 0, open: 500 } }
  tape: []

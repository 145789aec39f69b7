title: Cancelling the firm's side cancels the whole facilitation
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f, side: sell, qty: 150, price: 4, contra: c }
  - { do: cancel, order: c }
  - { do: wait, at: '10:00:31' }
expect:
  orders: { f: { filled: 0, cancelled: 150 }, c: { filled: 0, cancelled: 150 } }

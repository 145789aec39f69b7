title: The firm takes what the responses leave
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: buy, qty: 100, price: 4 }
  - { do: respond, id: r1, to: f1, qty: 10, price: 4 }
  - { do: wait, at: '10:00:30' }
expect:
  orders: { r1: { filled: 10 }, firm: { filled: 90 } }

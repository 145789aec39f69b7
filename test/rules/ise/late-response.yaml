title: A response after the end is too late
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: respond, id: r1, to: f1, qty: 100, price: 4, at: '10:00:31' }
expect:
  refused: [too-late]
  tape: [{ at: '10:00:30', qty: 500 }]

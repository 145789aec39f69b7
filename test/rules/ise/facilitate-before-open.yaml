title: Nothing can be facilitated before the opening
rulebook: ise-2000
stocks: { XYZ: { last: 4, open: false } }
steps:
  - { do: facilitate, id: f, side: sell, qty: 150, price: 4, contra: c }
  - { do: open }
  - { do: wait, at: '10:00:31' }
expect:
  tape: []
  refused: [halted]

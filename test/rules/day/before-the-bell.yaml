title: A stock cannot open before the bell
rulebook: nyse-2003
opens: '09:30:00'
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m1, side: buy, qty: 300, at: '09:29:00' }
  - { do: order, id: m2, side: sell, qty: 300 }
  - { do: open, price: 20.10 }
  - { do: open, price: 20.10, at: '09:30:00' }
expect:
  refused: [too-early]
  tape: [{ at: '09:30:00', qty: 300 }]

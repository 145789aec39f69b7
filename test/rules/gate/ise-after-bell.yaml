title: Nothing matches on the ISE after the bell
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: s, side: sell, qty: 5, price: 4 }
  - { do: order, id: m, side: buy, qty: 5, at: 16:00:00 }
expect:
  tape: []

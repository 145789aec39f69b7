title: With no ITS quote nothing is automatic
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: order, id: m1, side: buy, qty: 100 }
expect:
  tape: []

title: Each print's tick is against the one before
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, tick: minus } }
steps:
  - { do: order, id: m1, side: buy, qty: 900 }
  - { do: deal, order: m1, qty: 100, price: 20.10, approved: true }
  - { do: deal, order: m1, qty: 100, price: 20.11 }
  - { do: deal, order: m1, qty: 100, price: 20.11 }
  - { do: deal, order: m1, qty: 100, price: 20.11 }
expect:
  refused: [tick-test]
  tape: [{ tick: plus }, { tick: zero-plus }, { tick: zero-plus }]

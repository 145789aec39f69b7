title: In Chicago you may sell short on a minus tick
rulebook: chx-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: m, side: buy, qty: 2000 }
  - { do: deal, order: m, qty: 2000, price: 19.99 }
expect:
  position: -2000
  citations: []

title: In sixteenths you have four steps of room, which is more than 1%
rulebook: nyse-2000
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: m, side: buy, qty: 200, from: crowd }
  - { do: deal, order: m, qty: 200, price: 20.25 }
expect:
  citations: []

title: Selling on a minus tick is cited, and on a zero-minus tick is not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 900 } }
steps:
  - { do: order, id: m1, side: buy, qty: 200 }
  - { do: deal, order: m1, qty: 100, price: 20.09 }
  - { do: deal, order: m1, qty: 100, price: 20.09 }
expect:
  citations: [{ rule: '104' }]

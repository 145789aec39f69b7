title: His own frozen size may move to a better price, but not shrink on the way
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, offer: 20.12, offerSize: 20000 }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: represent, order: x1 }
  - { do: quote }
  - { do: quote, offer: 20.11, offerSize: 100 }
  - { do: quote, offer: 20.11, offerSize: 20000 }
  - { do: execute, order: x1 }
expect:
  refused: [frozen, frozen]
  orders: { x1: { fills: { 20.11: 15000 } } }

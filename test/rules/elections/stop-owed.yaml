title: His own quoted offer elects a stop, and he gives it that price
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 2000 } }
steps:
  - { do: order, id: own, from: specialist, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: st1, side: buy, qty: 200, stop: 20.12 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 500, price: 20.12 }
  - { do: assign, order: a1 }
  - { do: deal, order: st1, qty: 200, price: 20.12 }
expect:
  orders: { st1: { guaranteed: 20.12, fills: { 20.12: 200 } } }
  notCited: [123A.40]

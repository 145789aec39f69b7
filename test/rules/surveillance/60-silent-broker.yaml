title: A silent broker whom you fill is owed your firm offer too
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: quote, bid: 19.98, offer: 20.02 }
  - { do: order, id: k, side: buy, qty: 100, from: crowd, quoted: false }
  - { do: deal, order: k, qty: 100, price: 20.04 }
expect:
  orders: { k: { fills: { 20.04: 100 } } }
  cited: ['60']

title: The default 100 cannot be passed for a price of your own
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: s, side: sell, qty: 300, price: 20 }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.02 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 300, price: 20, type: auto-ex }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: deal, order: m, qty: 500, price: 20.01 }
expect:
  cited: ['60']

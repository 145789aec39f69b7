title: Spare lots go one each
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k0, from: crowd, side: buy, qty: 100, price: 20.09 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k2, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: order, id: k3, from: crowd, side: buy, qty: 900, price: 20.09 }
  - { do: cancel, order: k0 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 500, price: 20.09 }
  - { do: assign, order: a1, shares: { k1: 300, k2: 100, k3: 100 } }
expect:
  cited: ['72']
  orders: { k1: { filled: 300 } }

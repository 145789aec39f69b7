title: An offer that the quote does not reflect is not frozen
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 20000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: order, id: k1, from: crowd, side: sell, qty: 900, price: 20.12 }
  - { do: represent, order: x1 }
  - { do: cancel, order: k1 }
expect:
  orders: { k1: { cancelled: 900 } }

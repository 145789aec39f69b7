title: Frozen interest may improve the price, and the order keeps the rest of the offer
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: sell, qty: 20000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 15000, price: 20.12, at: '10:00:15' }
  - { do: represent, order: x1 }
  - { do: improve, order: x1, price: 20.11, shares: { k1: 5000 } }
  - { do: execute, order: x1 }
expect:
  orders: { x1: { fills: { 20.11: 5000, 20.12: 10000 } } }

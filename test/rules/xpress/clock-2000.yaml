title: In 2000 it needs 25,000 shares for 30 seconds
rulebook: nyse-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 25000, price: 20.125 }
  - { do: order, id: b1, side: buy, qty: 24900, price: 20 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 25000, price: 20.125, at: '10:00:29' }
  - { do: order, id: x2, type: xpress, side: buy, qty: 25000, price: 20.125, at: '10:00:30' }
  - { do: order, id: x3, type: xpress, side: sell, qty: 25000, price: 20 }
  - { do: order, id: x4, type: xpress, side: buy, qty: 24900, price: 20.125 }
expect:
  orders:
    {
      x1: { rejected: xpress-quote },
      x2: { rejected: null },
      x3: { rejected: xpress-quote },
      x4: { rejected: xpress-size },
    }

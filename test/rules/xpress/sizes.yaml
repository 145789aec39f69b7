title: Too small, too large and added-up orders are rejected
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 20000, price: 20.12 }
  - { do: quote }
  - { do: order, id: x1, type: xpress, side: buy, qty: 14900, price: 20.12, at: '10:00:20' }
  - { do: order, id: x2, type: xpress, side: buy, qty: 20100, price: 20.12 }
  - { do: order, id: x3, type: xpress, side: buy, qty: 15000, price: 20.12, aggregated: true }
  - { do: order, id: x4, type: xpress, side: buy, qty: 15000, price: 20.12, partOf: 15000 }
  - { do: order, id: x5, type: xpress, side: buy, qty: 15000, price: 20.12, partOf: 5000 }
expect:
  orders:
    {
      x1: { rejected: xpress-size },
      x2: { rejected: xpress-size },
      x3: { rejected: xpress-size },
      x4: { rejected: null },
      x5: { rejected: xpress-size },
    }

title: Resting, waiting, silent, odd-lot, stop, percentage and on-close orders can all be cancelled
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.05 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 300, price: 20.05 }
  - { do: order, id: b2, side: buy, qty: 40, price: 20.05 }
  - { do: order, id: st1, side: buy, qty: 300, stop: 20.50 }
  - { do: order, id: p1, type: percentage, side: buy, qty: 3000, price: 20.50 }
  - { do: order, id: c1, side: buy, qty: 300, tif: close }
  - { do: cancel, order: b1 }
  - { do: cancel, order: m1 }
  - { do: cancel, order: z1 }
  - { do: cancel, order: b2 }
  - { do: cancel, order: st1 }
  - { do: cancel, order: p1 }
  - { do: cancel, order: c1 }
expect:
  orders:
    {
      b1: { cancelled: 300 },
      m1: { cancelled: 300 },
      z1: { cancelled: 300 },
      b2: { cancelled: 40 },
      st1: { cancelled: 300 },
      p1: { cancelled: 3000, open: 0 },
      c1: { cancelled: 300 },
    }

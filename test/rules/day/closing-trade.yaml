title: The close fills on-close orders, then day orders expire and others stay
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: c1, side: buy, qty: 900, tif: close }
  - { do: order, id: c2, side: sell, qty: 300, price: 20.05, tif: close }
  - { do: order, id: c3, side: sell, qty: 300, price: 20.50, tif: close }
  - { do: order, id: b1, side: buy, qty: 300, price: 20.00 }
  - { do: order, id: b2, side: buy, qty: 300, price: 20.00, tif: gtc }
  - { do: close, price: 20.12, at: '16:00:00' }
expect:
  orders:
    {
      c1: { fills: { 20.12: 900 } },
      c2: { fills: { 20.12: 300 } },
      c3: { cancelled: 300 },
      b1: { cancelled: 300 },
      b2: { open: 300 },
    }
  position: -600
  tape: [{ qty: 900, kind: closing }]

title: An imbalance taken within one per cent is forced
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: z, side: sell, qty: 500, tif: close }
  - { do: close, price: 20.30, at: 16:00:00 }
expect:
  position: 500
  citations: []

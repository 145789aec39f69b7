title: An unelected stop and an order for the close cannot be executed
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: order, id: st1, side: buy, qty: 300, stop: 20.50 }
  - { do: order, id: c1, side: buy, qty: 300, tif: close }
  - { do: execute, order: st1 }
  - { do: execute, order: c1 }
expect:
  refused: [not-live, not-live]
  tape: []

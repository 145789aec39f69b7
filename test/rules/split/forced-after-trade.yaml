title: Interest that traded in the auction leaves a stale quote behind
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 500, price: 20.09 }
  - { do: quote }
  - { do: order, id: m1, side: sell, qty: 500 }
  - { do: execute, order: m1 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 400, price: 20.09 }
expect:
  position: 400
  unassigned: 1
  quote: { bidSize: 100 }

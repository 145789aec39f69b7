title: $200,000 makes a block of fewer shares
rulebook: nyse-2003
stocks: { XYZ: { last: 50.20 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 50.10 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 4000, price: 50.00 }
  - { do: cross, order: t1 }
expect:
  tape: [{ qty: 4000 }]

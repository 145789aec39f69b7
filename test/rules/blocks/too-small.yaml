title: A block is 10,000 shares or $200,000
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 9900, price: 20.00 }
expect:
  refused: [block-size]

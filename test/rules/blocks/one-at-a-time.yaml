title: The price must be outside the quote, and one block is crossed at a time
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 20000, price: 20.10 }
  - { do: block, id: t3, contra: t4, side: sell, qty: 20000, price: 20.00 }
  - { do: block, id: t5, contra: t6, side: sell, qty: 20000, price: 19.90 }
expect:
  refused: [block, block]

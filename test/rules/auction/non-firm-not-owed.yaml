title: A non-firm quote is not owed
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote, mode: non-firm }
  - { do: cancel, order: s1 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1 }
expect:
  refused: [no-contra]

title: A fill-or-kill order trades whole or not at all
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: b1, side: buy, qty: 800, price: 20.12, tif: fok }
  - { do: execute, order: b1 }
  - { do: order, id: b2, side: buy, qty: 500, price: 20.12, tif: fok }
  - { do: execute, order: b2 }
expect:
  orders: { b1: { filled: 0, cancelled: 800 }, b2: { filled: 500 } }

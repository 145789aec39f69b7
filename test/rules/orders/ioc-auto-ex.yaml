title: An immediate-or-cancel auto-ex order gives up what the auction cannot fill
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 800, price: 20.12, tif: ioc }
  - { do: execute, order: a1 }
expect:
  orders: { a1: { filled: 400, cancelled: 400, open: 0 } }

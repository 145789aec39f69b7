title: A waiting fill-or-kill order is not the other side of a smaller trade
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: f, side: sell, qty: 900, tif: fok }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: execute, order: m }
expect:
  orders: { f: { filled: 0 }, m: { fills: { 20.12: 500 } } }

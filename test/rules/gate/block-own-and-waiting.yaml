title: Your better bid brings neither a waiting broker nor a fill-or-kill order into a block
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 100, price: 19.90 }
  - { do: order, id: k, side: buy, qty: 300, price: 19.90, from: crowd }
  - { do: cancel, order: s }
  - { do: order, id: o, side: buy, qty: 800, price: 19.95, from: specialist }
  - { do: order, id: s2, side: sell, qty: 500, price: 20.10 }
  - { do: order, id: f, side: buy, qty: 500, tif: fok }
  - { do: block, id: big, side: sell, qty: 20000, price: 19.90, contra: c }
  - { do: cross, order: big }
expect:
  orders: { o: { filled: 800 }, k: { filled: 0 }, f: { filled: 0 }, c: { filled: 19200 } }

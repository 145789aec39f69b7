title: Your better bid brings the book at the clean-up price into a block, but not the crowd
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: o, side: buy, qty: 800, price: 19.95, from: specialist }
  - { do: order, id: k, side: buy, qty: 300, price: 19.90, from: crowd }
  - { do: order, id: b, side: buy, qty: 200, price: 19.90 }
  - { do: block, id: big, side: sell, qty: 20000, price: 19.90, contra: c }
  - { do: cross, order: big }
expect:
  orders: { b: { filled: 200 }, o: { fills: { 19.90: 800 } }, k: { filled: 0 }, c: { filled: 19000 } }

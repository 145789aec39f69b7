title: Your lower offer takes its shares from the block's seller
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: o, side: sell, qty: 800, price: 20.05, from: specialist }
  - { do: block, id: big, side: sell, qty: 20000, price: 20.10, contra: c }
  - { do: cross, order: big }
expect:
  orders: { o: { fills: { 20.10: 800 } }, big: { filled: 19200 }, c: { filled: 20000 } }

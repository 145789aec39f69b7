title: A fill-or-kill order may take several prices to be filled whole
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5, price: 4 }
  - { do: order, id: s2, side: sell, qty: 5, price: 4.0625 }
  - { do: order, id: m, side: buy, qty: 10, tif: fok }
expect:
  orders: { m: { fills: { 4: 5, 4.0625: 5 } } }

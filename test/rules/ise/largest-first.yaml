title: The larger professional is served first, though the smaller is older
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: k1, side: sell, qty: 50, price: 4, from: crowd }
  - { do: order, id: k2, side: sell, qty: 200, price: 4, from: crowd }
  - { do: order, id: m, side: buy, qty: 1 }
expect:
  orders: { k1: { filled: 0 }, k2: { filled: 1 } }

title: At the NYSE, improving part of an ordinary order clears the floor
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, side: sell, qty: 1000, price: 20.05, from: crowd }
  - { do: order, id: k2, side: sell, qty: 1000, price: 20.05, from: crowd }
  - { do: quote }
  - { do: order, id: y, side: sell, qty: 100, from: crowd, quoted: false }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: represent, order: m }
  - { do: improve, order: m, price: 20.02, shares: { y: 100 } }
  - { do: execute, order: m }
expect:
  orders: { k1: { filled: 200 }, k2: { filled: 200 } }

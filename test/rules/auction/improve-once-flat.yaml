title: Once your standing offer has made you flat, you yield to the other improvers
stocks: { XYZ: { last: 20, position: 500 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: order, id: s, side: sell, qty: 2000, price: 20.05 }
  - { do: quote }
  - { do: order, id: o, side: sell, qty: 500, price: 20.02, from: specialist }
  - { do: order, id: y, side: sell, qty: 600, from: crowd, quoted: false }
  - { do: order, id: m, side: buy, qty: 1100 }
  - { do: improve, order: m, price: 20.02, shares: { specialist: 600, y: 600 } }
expect:
  orders: { o: { filled: 500 }, y: { filled: 600 } }
  position: 0

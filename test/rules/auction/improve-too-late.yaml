title: Neither a cancelled order nor a cancelled improver can be in an improvement
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: order, id: gone, side: buy, qty: 200 }
  - { do: order, id: y, side: sell, qty: 200, from: crowd, quoted: false }
  - { do: cancel, order: gone }
  - { do: cancel, order: y }
  - { do: improve, order: gone, price: 20.01, shares: { specialist: 200 } }
  - { do: improve, order: m, price: 20.01, shares: { y: 100, specialist: 100 } }
  - { do: improve, order: m, price: 20.01, shares: { y: 0, specialist: 100 } }
expect:
  orders: { m: { fills: { 20.01: 100 } } }
  refused: [too-late, too-late]

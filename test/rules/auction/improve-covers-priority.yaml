title: An improver who has enough fills the bid with priority and the order
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20.01 }
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 100 }
  - { do: improve, order: m, price: 20.01, shares: { specialist: 1000 } }
expect:
  orders: { b: { filled: 200 }, m: { fills: { 20.01: 100 } } }
  position: 700

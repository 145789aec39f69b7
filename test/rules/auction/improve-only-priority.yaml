title: An improver who has just enough for the bid with priority leaves the order waiting
stocks: { XYZ: { last: 20, position: 1000 } }
steps:
  - { do: order, id: b, side: buy, qty: 200, price: 20.01, from: crowd }
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 100 }
  - { do: improve, order: m, price: 20.01, shares: { specialist: 200 } }
expect:
  orders: { b: { filled: 200 }, m: { filled: 0 } }

title: An improver who was already at the price is not counted twice
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: order, id: k, side: sell, qty: 300, price: 20.11, from: crowd }
  - { do: order, id: m, side: buy, qty: 500 }
  - { do: improve, order: m, price: 20.11, shares: { k: 500 } }
expect:
  orders: { k: { filled: 300 }, m: { filled: 300 } }

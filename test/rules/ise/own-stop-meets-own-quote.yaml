title: Your elected stop cancels your own bid instead of trading with it
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: quote, bid: 3.875, bidSize: 100 }
  - { do: order, id: o, side: sell, qty: 20, price: 3.875, from: specialist, stop: 3.875 }
  - { do: order, id: k, side: sell, qty: 5, price: 3.875, from: crowd }
expect:
  orders: { o: { filled: 0 }, k: { filled: 5 } }
  position: 5

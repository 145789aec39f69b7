title: An order that comes to rest does not hide a better bid
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 100, price: 20 }
  - { do: order, id: w, side: buy, qty: 200, price: 20 }
  - { do: cancel, order: s }
  - { do: order, id: b, side: buy, qty: 300, price: 20.02 }
  - { do: quote }
expect:
  quote: { bid: 20.02, bidSize: 300 }

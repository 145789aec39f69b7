title: Arrivals, cancels and auction trades leave the quote as it was
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: cancel, order: b1 }
  - { do: order, id: s2, side: sell, qty: 300, price: 20.11 }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: execute, order: m1 }
expect:
  quote: { bid: 20.08, bidSize: 500, offer: 20.12, offerSize: 500 }
  orders: { m1: { fills: { 20.11: 300 } } }

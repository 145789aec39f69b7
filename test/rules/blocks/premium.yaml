title: A block to buy trades through the offer
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.12 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: buy, qty: 10000, price: 20.25 }
  - { do: quote, offer: 20.16, offerSize: 100 }
  - { do: cancel, order: s1, qty: 500 }
  - { do: quote, offer: 20.30, offerSize: 100 }
  - { do: cross, order: t1 }
expect:
  orders: { s1: { fills: { 20.25: 500 } }, t1: { filled: 10000 }, t2: { filled: 9500 } }
  notCited: [1000(v)]

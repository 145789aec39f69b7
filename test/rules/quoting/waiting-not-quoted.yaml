title: An order that can trade waits and is not quoted
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 300, price: 20.12 }
  - { do: quote }
expect:
  quote: { bid: null, offer: 20.12, offerSize: 500 }
  orders: { b1: { open: 300 } }
  tape: []

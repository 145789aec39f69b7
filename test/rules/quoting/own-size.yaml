title: Size beyond the orders at the price is the specialist's own
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 300, price: 20.09 }
  - { do: quote, bid: 20.09, bidSize: 1000 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 800, price: 20.09 }
  - { do: assign, order: a1 }
expect:
  orders: { b1: { filled: 300 } }
  position: 500
  quote: { bidSize: 200 }
  citations: []

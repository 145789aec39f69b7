title: After the close orders are rejected and nothing can be done
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: close, price: 20.10, at: '16:00:00' }
  - { do: order, id: b1, side: buy, qty: 300, price: 20.10 }
  - { do: quote, bid: 20.00, bidSize: 100 }
expect:
  orders: { b1: { rejected: closed, open: 0 } }
  refused: [closed]

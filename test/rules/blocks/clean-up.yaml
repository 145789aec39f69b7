title: Better bids get the clean-up price, and bids at it get nothing
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 2000, price: 20.02 }
  - { do: order, id: b2, side: buy, qty: 500, price: 20.00 }
  - { do: order, id: b3, side: buy, qty: 500, price: 19.99 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 20000, price: 20.00 }
  - { do: quote, bid: 20.00 }
  - { do: cross, order: t1 }
expect:
  orders:
    {
      b1: { fills: { 20: 1000 } },
      k1: { fills: { 20: 2000 } },
      b2: { filled: 0 },
      b3: { filled: 0 },
      t2: { filled: 17000, open: 0 },
    }
  tape: [{ qty: 20000, kind: block, tick: minus }]
  citations: []

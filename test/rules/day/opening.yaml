title: The opening fills market orders and better limits, and the specialist takes the imbalance
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m1, side: buy, qty: 1000 }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.20 }
  - { do: order, id: b2, side: buy, qty: 500, price: 20.10 }
  - { do: order, id: m2, side: sell, qty: 300 }
  - { do: order, id: s1, side: sell, qty: 400, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.16 }
  - { do: execute, order: m1 }
  - { do: open, price: 20.15 }
  - { do: quote }
expect:
  refused: [halted]
  orders:
    {
      m1: { fills: { 20.15: 1000 } },
      b1: { fills: { 20.15: 500 } },
      s1: { fills: { 20.15: 400 } },
      b2: { filled: 0 },
      s2: { filled: 0 },
    }
  position: -800
  tape: [{ qty: 1500, kind: opening }]
  quote: { bid: 20.10, offer: 20.16 }
  citations: []

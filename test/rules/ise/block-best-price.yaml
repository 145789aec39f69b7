title: A block trades at the best price at which the most contracts trade
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: solicit, id: t1, side: sell, qty: 100, price: 4 }
  - { do: respond, id: r1, to: t1, qty: 40, price: 4.25 }
  - { do: respond, id: r2, to: t1, qty: 90, price: 4.125 }
  - { do: order, id: c1, side: buy, qty: 10, price: 4.125 }
  - { do: respond, id: r3, to: t1, qty: 30, price: 4.125 }
  - { do: respond, id: r4, to: t1, qty: 500, price: 4 }
  - { do: wait, at: '10:00:30' }
expect:
  orders:
    {
      t1: { fills: { 4.125: 100 } },
      r1: { fills: { 4.125: 40 } },
      c1: { filled: 10 },
      r2: { filled: 38 },
      r3: { filled: 12 },
      r4: { filled: 0, open: 0 },
    }
  tape: [{ qty: 100 }]

title: Each size gets its own tier, until SuperMAX is switched off
rulebook: chx-2000
stocks: { XYZ: { last: 30 } }
steps:
  - { do: away, bid: 30.00, bidSize: 500, offer: 30.10, offerSize: 500 }
  - { do: supermax, enabled: true, improve: [{ upTo: 500, by: 0.02 }, { upTo: 200, by: 0.03 }] }
  - { do: order, id: m1, side: buy, qty: 100 }
  - { do: order, id: m2, side: buy, qty: 200 }
  - { do: order, id: m3, side: buy, qty: 500 }
  - { do: order, id: m4, side: buy, qty: 600 }
  - { do: supermax, enabled: false }
  - { do: order, id: m5, side: buy, qty: 100 }
expect:
  orders:
    {
      m1: { fills: { 30.07: 100 } },
      m2: { fills: { 30.07: 200 } },
      m3: { fills: { 30.08: 500 } },
      m4: { fills: { 30.10: 600 } },
      m5: { fills: { 30.10: 100 } },
    }

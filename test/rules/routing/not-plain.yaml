title: Market, stop and tick-restricted orders do not qualify
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 5000, price: 20.12 }
  - { do: order, id: b1, side: buy, qty: 5000, price: 20.08 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 200 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20.12, stop: 20.11 }
  - { do: order, id: a3, type: auto-ex, side: sell, qty: 200, price: 20.08, short: true }
  - { do: order, id: a4, type: auto-ex, side: buy, qty: 200, price: 20.12, tickSensitive: true }
  - { do: order, id: a5, type: auto-ex, side: sell, qty: 200, price: 20.08, tickSensitive: true }
expect:
  orders:
    {
      a1: { routed: ineligible },
      a2: { routed: ineligible },
      a3: { routed: ineligible },
      a4: { routed: ineligible },
      a5: { routed: ineligible },
    }
  tape: []

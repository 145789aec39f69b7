title: 100 and 1,099 shares qualify; 99 and 1,100 do not
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 9000, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 100, price: 20.12 }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 1099, price: 20.12 }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 1100, price: 20.12 }
  - { do: order, id: a4, type: auto-ex, side: buy, qty: 99, price: 20.12 }
expect:
  orders:
    {
      a1: { filled: 100, routed: null },
      a2: { filled: 1099, routed: null },
      a3: { filled: 0, routed: ineligible },
      a4: { filled: 0, routed: ineligible },
    }

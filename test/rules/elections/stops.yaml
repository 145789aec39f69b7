title: Sell stops are elected at or through their price, by auction prints too
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 900, price: 20.07 }
  - { do: order, id: st1, side: sell, qty: 200, stop: 20.07 }
  - { do: order, id: st2, side: sell, qty: 200, price: 20.08, stop: 20.09 }
  - { do: order, id: st3, side: sell, qty: 200, stop: 20.06 }
  - { do: order, id: m1, side: sell, qty: 100 }
  - { do: execute, order: m1 }
  - { do: execute, order: st1 }
  - { do: quote }
expect:
  orders:
    {
      st1: { elected: 200, fills: { 20.07: 200 }, guaranteed: null },
      st2: { elected: 200, open: 200 },
      st3: { elected: 0 },
    }
  quote: { offer: 20.08 }

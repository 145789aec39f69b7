title: A response beyond the block's limit gets nothing
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: solicit, id: t1, side: sell, qty: 100, price: 4 }
  - { do: respond, id: r1, to: t1, qty: 60, price: 4 }
  - { do: respond, id: r2, to: t1, qty: 90, price: 3.875 }
  - { do: wait, at: '10:00:30' }
expect:
  orders: { t1: { filled: 60 }, r2: { filled: 0, open: 0 } }

title: Both mechanisms need fifty contracts
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 49, price: 4 }
  - { do: solicit, id: t1, side: sell, qty: 49, price: 4 }
  - { do: facilitate, id: f2, contra: firm2, side: sell, qty: 50, price: 4 }
  - { do: wait, at: '10:00:30' }
expect:
  refused: [block-size, block-size]
  orders: { f2: { filled: 50 }, firm2: { filled: 50 } }

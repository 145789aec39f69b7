title: A solicitation that is too small takes no responses
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: solicit, id: f, side: sell, qty: 6, price: 4 }
  - { do: order, id: b, side: buy, qty: 6, price: 4 }
  - { do: wait, at: '10:00:31' }
expect:
  orders: { b: { filled: 0 } }
  refused: [block-size]

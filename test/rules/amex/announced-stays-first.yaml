title: An announced order that can still trade keeps the quote frozen
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.125 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: represent, order: m }
  - { do: order, id: b, side: buy, qty: 100, price: 19.875 }
  - { do: cancel, order: s }
expect:
  refused: [frozen]

title: The clocks of unshown orders are not restarted by other business
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.05 }
  - { do: quote }
  - { do: order, id: s1, side: sell, qty: 200, price: 20.04 }
  - { do: order, id: s2, side: sell, qty: 200, price: 20.03 }
  - { do: order, id: b, side: buy, qty: 100, price: 19, from: crowd }
  - { do: cancel, order: b, at: '10:00:10' }
  - { do: wait, at: '10:00:31' }
expect:
  citations: [{ rule: 79A.15 }, { rule: 79A.15 }]

title: Shares that come back under a higher bid wait, and do not cross the book
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 200, price: 20 }
  - { do: quote }
  - { do: order, id: a, side: buy, qty: 200, price: 20, type: auto-ex }
  - { do: order, id: b, side: buy, qty: 300, price: 20.01 }
  - { do: quote }
  - { do: assign, order: a, shares: { specialist: 200 } }
  - { do: quote }
  - { do: execute, order: s }
expect:
  orders: { s: { fills: { 20.01: 200 } } }
  cited: ['72']

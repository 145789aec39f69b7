title: Keeping a customer's shares stands, is cited, and gives them back to the order
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.09 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 300, price: 20.09 }
  - { do: assign, order: a1, shares: { specialist: 300 } }
  - { do: quote }
expect:
  cited: ['72']
  orders: { b1: { filled: 0, open: 500 } }
  position: 300
  quote: { bidSize: 500 }

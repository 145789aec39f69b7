title: The Amex executes nothing automatically
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.125 }
  - { do: quote }
  - { do: order, id: b1, side: buy, qty: 500, price: 20.125 }
expect:
  tape: []
  orders: { b1: { open: 500 } }

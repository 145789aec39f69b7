title: The specialist improves alone (figures from FR Doc. 00-14259)
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k1, from: crowd, side: buy, qty: 3000, price: 20 }
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.125 }
  - { do: order, id: own, from: specialist, side: sell, qty: 2000, price: 20.125 }
  - { do: quote }
  - { do: order, id: e1, side: buy, qty: 3000 }
  - { do: represent, order: e1 }
  - { do: improve, order: e1, price: 20.0625, shares: { specialist: 3000 } }
expect:
  orders: { e1: { fills: { 20.0625: 3000 } } }
  position: -3000

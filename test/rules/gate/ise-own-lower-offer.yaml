title: Your lower offer takes its contracts from the facilitated order
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: o, side: sell, qty: 3, price: 4, from: specialist }
  - { do: facilitate, id: f, side: sell, qty: 77, price: 4.125, contra: firm }
  - { do: wait, at: '10:00:31' }
expect:
  orders: { o: { fills: { 4.125: 3 } }, f: { filled: 74 } }

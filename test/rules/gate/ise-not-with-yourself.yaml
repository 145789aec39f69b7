title: Your own bid is not filled against your own response
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: o, side: buy, qty: 6, price: 4.125, from: specialist }
  - { do: facilitate, id: f, side: buy, qty: 100, price: 4.125, contra: firm }
  - { do: respond, id: r, to: f, qty: 5, price: 4, from: specialist }
  - { do: wait, at: '10:00:31' }
expect:
  orders: { o: { filled: 0 }, f: { fills: { 4: 5, 4.125: 95 } } }

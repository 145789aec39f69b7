title: Of the better bids that a facilitation passes, the customer's goes first
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: o, side: buy, qty: 50, price: 4.125, from: specialist }
  - { do: order, id: k, side: buy, qty: 50, price: 4.125, from: crowd }
  - { do: order, id: b, side: buy, qty: 150, price: 4.125 }
  - { do: facilitate, id: f, side: buy, qty: 100, price: 4, contra: firm }
  - { do: wait, at: '10:00:31' }
expect:
  orders: { b: { fills: { 4: 100 } }, o: { filled: 0 }, k: { filled: 0 } }

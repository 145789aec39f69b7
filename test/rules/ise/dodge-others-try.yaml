title: Someone else's taking the better price is no attempt by the firm
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: b, side: buy, qty: 5, price: 4.125 }
  - { do: facilitate, id: f, side: sell, qty: 150, price: 4, contra: c }
  - { do: cancel, order: f }
  - { do: order, id: s, side: sell, qty: 5, price: 4.125 }
  - { do: facilitate, id: g, side: sell, qty: 150, price: 4, contra: d }
expect:
  cited: ['716.01']

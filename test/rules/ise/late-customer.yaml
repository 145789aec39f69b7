title: A customer's better bid counts however late it comes
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f, side: sell, qty: 77, price: 4, contra: firm }
  - { do: order, id: b, side: buy, qty: 77, price: 4.125, at: '10:00:25' }
  - { do: wait, at: '10:00:31' }
expect:
  orders: { f: { fills: { 4.125: 77 } } }

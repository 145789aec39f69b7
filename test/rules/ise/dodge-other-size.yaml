title: A facilitation of another size is another order
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: b, side: buy, qty: 5, price: 4.125 }
  - { do: facilitate, id: f, side: sell, qty: 150, price: 4, contra: c }
  - { do: cancel, order: f }
  - { do: cancel, order: b }
  - { do: facilitate, id: g, side: sell, qty: 200, price: 4, contra: d }
expect:
  citations: []

title: A bid that is no better does not excuse entering the facilitation again
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: b, side: buy, qty: 5, price: 4.125 }
  - { do: order, id: low, side: buy, qty: 5, price: 3.875 }
  - { do: facilitate, id: f, side: sell, qty: 150, price: 4, contra: c }
  - { do: cancel, order: f }
  - { do: cancel, order: b }
  - { do: facilitate, id: g, side: sell, qty: 150, price: 4, contra: d }
expect:
  cited: ['716.01']

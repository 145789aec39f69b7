title: An order behind the quoted price is not frozen
rulebook: amex-2000
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: s, side: sell, qty: 500, price: 20.125 }
  - { do: order, id: behind, side: sell, qty: 300, price: 20.25 }
  - { do: quote }
  - { do: order, id: m, side: buy, qty: 200 }
  - { do: represent, order: m }
  - { do: cancel, order: behind }
expect:
  orders: { behind: { cancelled: 300 } }

title: Minus and zero-minus ticks
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m1, side: sell, qty: 900 }
  - { do: deal, order: m1, qty: 100, price: 20.10 }
  - { do: deal, order: m1, qty: 100, price: 20.09 }
  - { do: deal, order: m1, qty: 100, price: 20.09 }
expect:
  tape: [{ tick: zero-plus }, { tick: minus }, { tick: zero-minus }]

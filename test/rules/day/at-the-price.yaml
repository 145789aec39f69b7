title: Limits at the opening price go before the specialist
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m1, side: buy, qty: 1000 }
  - { do: order, id: s1, side: sell, qty: 600, price: 20.15 }
  - { do: open, price: 20.15 }
expect:
  orders: { s1: { filled: 600 } }
  position: -400

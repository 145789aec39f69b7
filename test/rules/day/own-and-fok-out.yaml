title: Your own orders take no part in an opening, and those priced through it are cancelled
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 19.95 }
  - { do: order, id: through, side: sell, qty: 500, price: 19.98, from: specialist }
  - { do: order, id: market, side: sell, qty: 200, from: specialist }
  - { do: order, id: above, side: sell, qty: 300, price: 20.05, from: specialist }
  - { do: order, id: m, side: buy, qty: 400 }
  - { do: open, price: 20 }
expect:
  orders:
    {
      through: { filled: 0, cancelled: 500 },
      market: { filled: 0, cancelled: 200 },
      above: { open: 300 },
      m: { fills: { 20: 400 } },
    }
  position: -400

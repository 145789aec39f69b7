title: Of the prices that leave you the same imbalance, the opening takes the nearest to the last sale
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: order, id: m, side: buy, qty: 1000 }
  - { do: order, id: b, side: buy, qty: 200, price: 19.98 }
  - { do: open }
expect:
  orders: { m: { fills: { 20: 1000 } } }

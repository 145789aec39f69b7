title: Better bids that can fill it all do so at their own prices (figures from FR Doc. 00-5380)
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 4 }
  - { do: order, id: k1, from: crowd, side: buy, qty: 480, price: 4.125, at: '10:00:05' }
  - { do: order, id: c1, side: buy, qty: 20, price: 4.125 }
  - { do: wait, at: '10:00:30' }
expect:
  orders: { f1: { fills: { 4.125: 500 } }, c1: { fills: { 4.125: 20 } }, firm: { filled: 0, open: 0 } }

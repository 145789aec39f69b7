title: A short offer that a higher print has passed leaves the book, so it is not quoted
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: k, side: sell, qty: 200, price: 20.01, from: crowd }
  - { do: order, id: z, side: sell, qty: 200, price: 20.02, short: true }
  - { do: order, id: s, side: sell, qty: 300, price: 20.05 }
  - { do: order, id: x, side: buy, qty: 100, from: crowd, quoted: false }
  - { do: agree, id: t, buy: x, sell: k, qty: 100, price: 20.04 }
  - { do: report, trade: t }
  - { do: cancel, order: k }
  - { do: quote }
expect:
  orders: { z: { filled: 0 } }
  quote: { offer: 20.05, offerSize: 300 }

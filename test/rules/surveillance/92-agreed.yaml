title: You are cited for agreeing to buy at a price that a book order could have had
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 500, price: 20.01 }
  - { do: order, id: o, side: buy, qty: 500, from: specialist }
  - { do: order, id: k, side: sell, qty: 500, from: crowd, quoted: false }
  - { do: agree, id: t, buy: o, sell: k, qty: 500, price: 20 }
expect:
  cited: ['92']

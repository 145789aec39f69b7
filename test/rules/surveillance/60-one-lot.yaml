title: An order for just 100 shares holds you to your quote
stocks: { XYZ: { last: 20 } }
steps:
  - { do: order, id: b, side: buy, qty: 100, price: 20 }
  - { do: quote }
  - { do: order, id: m, side: sell, qty: 100 }
  - { do: quote, bid: 19.98 }
expect:
  cited: ['60']

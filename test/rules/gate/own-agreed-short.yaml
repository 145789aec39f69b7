title: Your own short sale cannot be agreed on a minus tick
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: k, side: buy, qty: 500, from: crowd, quoted: false }
  - { do: order, id: own, side: sell, qty: 500, price: 20.08, from: specialist }
  - { do: agree, id: t, buy: k, sell: own, qty: 500, price: 20.08 }
expect:
  refused: [tick-test]

title: A short sale cannot be agreed on a minus tick
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: z1, from: crowd, quoted: false, side: buy, qty: 500, price: 20.09 }
  - { do: order, id: z2, from: crowd, quoted: false, side: sell, qty: 500, price: 20.09, short: true }
  - { do: agree, id: t1, buy: z1, sell: z2, qty: 500, price: 20.09 }
expect:
  refused: [tick-test]

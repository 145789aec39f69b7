title: A broker's order exactly five cents from the last sale must be shown
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: quote, bid: 20, offer: 20.20 }
  - { do: order, id: k, side: buy, qty: 100, price: 20.05, from: crowd }
  - { do: wait, at: 10:00:31 }
expect:
  citations: [{ rule: 79A.15 }]

title: Trades and quotes are in round lots
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: deal, order: m1, qty: 50, price: 20.10 }
  - { do: deal, order: m1, qty: 150, price: 20.10 }
  - { do: quote, bid: 20.05, bidSize: 150 }
expect:
  refused: [odd-lot, odd-lot]
  tape: [{ qty: 100 }]

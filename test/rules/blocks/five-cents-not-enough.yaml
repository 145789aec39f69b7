title: A bid only five cents away is not the required quote
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: quote }
  - { do: block, id: t1, contra: t2, side: sell, qty: 20000, price: 20.00 }
  - { do: quote, bid: 20.05, bidSize: 100 }
  - { do: cross, order: t1 }
expect:
  citations: [{ rule: 1000(v), against: specialist, fine: 500 }]

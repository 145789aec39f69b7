title: The NYSE has no facilitation and no SuperMAX
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: facilitate, id: f1, contra: firm, side: sell, qty: 500, price: 20.10 }
  - { do: supermax, enabled: true }
expect:
  refused: [not-here, not-here]

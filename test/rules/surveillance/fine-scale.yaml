title: The specialist's fines rise to $2,500 and stay there
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: m1, side: sell, qty: 400 }
  - { do: deal, order: m1, qty: 100, price: 20.11 }
  - { do: deal, order: m1, qty: 100, price: 20.12 }
  - { do: deal, order: m1, qty: 100, price: 20.13 }
  - { do: deal, order: m1, qty: 100, price: 20.14 }
expect:
  citations: [{ rule: '104', against: specialist, fine: 500 }, { fine: 1000 }, { fine: 2500 }, { fine: 2500 }]

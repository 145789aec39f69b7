title: The specialist may sell what he owns on a minus tick, but not more
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, position: 200 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: deal, order: m1, qty: 300, price: 20.09, approved: true }
  - { do: improve, order: m1, price: 20.09, approved: true, shares: { specialist: 300 } }
  - { do: deal, order: m1, qty: 200, price: 20.09, approved: true }
expect:
  refused: [tick-test, tick-test]
  position: 0

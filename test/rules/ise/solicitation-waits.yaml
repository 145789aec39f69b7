title: A solicitation does not trade before its 30 seconds are up
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: order, id: b, side: buy, qty: 50, price: 4.125 }
  - { do: solicit, id: f, side: sell, qty: 150, price: 4 }
  - { do: wait, at: '10:00:29' }
expect:
  tape: []

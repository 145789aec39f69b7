title: An order that takes exactly the offer is not routed, and a requote ends the default
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 900, price: 20.13 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 300, price: 20.12 }
  - { do: quote }
expect:
  orders: { a1: { routed: null } }
  quote: { offer: 20.13, offerSize: 900, default: [] }

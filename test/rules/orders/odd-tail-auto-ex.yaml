title: The specialist fills an odd tail with the last round lot, and it does not print
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 250, price: 20.12 }
expect:
  orders: { a1: { fills: { 20.12: 250 }, routed: null } }
  tape: [{ qty: 200 }]
  position: -50
  quote: { offerSize: 700 }
  citations: []

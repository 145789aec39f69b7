title: Nothing trades during a halt
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 900, price: 20.12 }
  - { do: quote }
  - { do: order, id: m1, side: buy, qty: 300 }
  - { do: order, id: z1, from: crowd, quoted: false, side: sell, qty: 300, price: 20.11 }
  - { do: halt }
  - { do: execute, order: m1 }
  - { do: deal, order: m1, qty: 300, price: 20.11 }
  - { do: improve, order: m1, price: 20.11, shares: { z1: 300 } }
  - { do: agree, id: t1, buy: m1, sell: z1, qty: 300, price: 20.11 }
  - { do: cancel, order: s1 }
expect:
  refused: [halted, halted, halted, halted]
  tape: []

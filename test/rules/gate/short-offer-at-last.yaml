title: A short offer at the last sale waits on a zero-minus tick, and trades a step higher
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, tick: minus } }
steps:
  - { do: order, id: z, side: sell, qty: 500, price: 20.10, short: true }
  - { do: quote }
  - { do: order, id: b, side: buy, qty: 500, price: 20.11 }
  - { do: execute, order: z }
expect:
  quote: { offer: null }
  orders: { z: { fills: { 20.11: 500 } } }

title: A scenario can give a standing instruction, which changes no quote by itself
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b, side: buy, qty: 300, price: 20.05 }
  - { do: instruct, size: 500, lean: buy }
  - { do: quote }
expect:
  quote: { bid: 20.05, bidSize: 300 }

title: A market order is being left waiting even when nobody is on the other side
marketDuties: true
stocks: { XYZ: { last: 20 } }
steps:
  - { do: quote, bid: 19.95, offer: 20.05, mode: gapped }
  - { do: order, id: m, side: buy, qty: 5000, from: crowd }
  - { do: wait, at: '10:01:01' }
expect:
  citations: [{ rule: '104.10' }]

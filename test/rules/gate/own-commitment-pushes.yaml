title: Your own commitment meets Rule 104
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: away, offer: 20.14, offerSize: 500 }
  - { do: commit, side: buy, qty: 500 }
expect:
  position: 500
  citations: [{ rule: 104 }]

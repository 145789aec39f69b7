title: A quote with only a bid is withdrawn by the opening
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: quote, bid: 19.95 }
  - { do: open }
expect:
  quote: { bid: null }

title: A one-sided quote is withdrawn by the opening
stocks: { XYZ: { last: 20, open: false } }
steps:
  - { do: quote, offer: 20.05 }
  - { do: open }
expect:
  quote: { offer: null }

title: What a block cannot trade is cancelled
rulebook: ise-2000
stocks: { XYZ: { last: 4 } }
steps:
  - { do: solicit, id: t1, side: buy, qty: 100, price: 4 }
  - { do: respond, id: r1, to: t1, qty: 30, price: 3.875 }
  - { do: wait, at: '10:00:30' }
expect:
  orders: { t1: { fills: { 3.875: 30 }, cancelled: 70 } }

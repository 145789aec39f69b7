title: The duty to make a market
drill:
  skill: market-making
  brief: >-
    You have the only post in this stock, and in return you may not stand aside. You must open it promptly, keep a bid
    and an offer, and let no order that could trade wait more than a minute.


    When nobody else will take the other side, you are the other side.
  debrief: >-
    Open within two minutes. Within one, mend a one-sided quote and fill an order that can trade. Within 45 seconds,
    firm up a quote that has no cause to be gapped.
  rules: [rule-104-10, deal]
marketDuties: true
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: 1, side: buy, qty: 500, price: 20.08 }
  - { do: order, id: 2, side: sell, qty: 1000, price: 20.13 }
  - { do: quote }
  - { do: cancel, order: 1, at: 10:00:10 }
  - { do: quote }
  - do: wait
    prompt:
      kind: choice
      look: quote
      text: The only buyer has cancelled, and your quote has no bid. You would rather not buy. What may you do?
      right: Bid cautiously yourself, within a minute
      wrong:
        - Wait for a customer to bid, however long
        - Bid $10.00, which nobody will hit
        - Mark the quote non-firm for the rest of the day
      hints: [Would a seller call any of these a market?]
      why: >-
        A minute with no two-sided quote is cited, and an absurdly wide one does not count. A non-firm quote with no
        cause is cited after 45 seconds.
      rule: rule-104-10
  - do: quote
    bid: 20.05
    bidSize: 300
    prompt:
      kind: task
      text: Requote, and bid 20.05 for 300.
      hints: [Choose Requote or press Q. Leave the offer as it is.]
  - { do: order, id: 3, side: sell, qty: 1000, at: 10:00:20 }
  - { do: execute, order: 3 }
  - { do: confirm, order: 3 }
  - do: wait
    prompt:
      kind: choice
      look: needs
      text: A customer came to sell 1,000 at the market, and your bid took 300. No other buyer is in sight. What of the 700?
      right: They must trade within a minute, with you if need be
      wrong: [They wait until a buyer comes, They are cancelled, They rest on the book as an offer]
      hints: [A market order has no price at which to rest.]
      why: A market order could always trade, since you can take the other side. You choose the price, within reason.
      rule: rule-104-10
  - do: deal
    order: 3
    qty: 700
    price: 20.02
    prompt:
      kind: task
      text: Buy the 700 yourself, at 20.02.
      hints: [Choose the waiting order and take the other side. Set the price.]
      why: Three cents lower pays you for the size, and keeps the tape orderly.
expect:
  position: 1000
  citations: []

title: Your first five minutes
drill:
  skill: quoting
  brief: >-
    You are a specialist on the floor of the New York Stock Exchange, in 2003. Every order in the stock XYZ comes to
    this desk, your post. You show the world the best prices, and you decide whose shares traded.


    This walk takes about five minutes. The clock stands still while you read, and nothing can go wrong.
  debrief: >-
    That is the heart of the job: keep the quote true, and assign every automatic execution.


    The course takes one rule at a time from here. Any underlined word on the post explains itself when you point at
    it.
  rules: [published-quote, direct-plus, forced-contra]
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: 1, side: buy, qty: 800, price: 20.09 }
  - { do: order, id: 2, side: buy, qty: 2000, price: 20.07 }
  - { do: order, id: 3, side: sell, qty: 300, price: 20.12 }
  - { do: order, id: 4, from: crowd, broker: Broker 112, side: sell, qty: 200, price: 20.12 }
  - { do: order, id: 5, from: crowd, broker: Broker 407, side: sell, qty: 1000, price: 20.13 }
  - { do: order, id: 6, side: sell, qty: 1500, price: 20.15 }
  - do: wait
    prompt:
      kind: say
      look: book
      text: >-
        On the left are the orders to buy and sell, by price. Sellers are above the line and buyers below it.


        "Book" orders were left with you by customers. "Crowd" orders belong to brokers who stand at your post. A
        small 1 marks whoever came to a price first.
  - do: wait
    prompt:
      kind: choice
      look: book
      text: The lowest price at which anyone will sell is called the offer. What is it here, and for how many shares?
      right: 20.12, for 500
      wrong: ['20.12, for 300', '20.09, for 800', '20.15, for 1,500']
      hints: [Take the lowest row above the line. Add the book and the crowd.]
      why: The book has 300 and Broker 112 has 200. Likewise the highest buyer, 20.09 for 800, is the bid.
      rule: interest
  - do: quote
    prompt:
      kind: task
      look: ticket
      text: >-
        Nobody outside can see these orders until you publish the bid and the offer as your quote.


        The ticket in the middle is filled in for you. Press Enter to publish it.
      hints: ['Press Enter, or click Publish.']
      why: Your quote is out, and the two Direct+ lamps at the top are on.
      rule: published-quote
  - do: wait
    prompt:
      kind: say
      look: status
      text: >-
        Direct+ is the Exchange's computer. While its lamps are on, it trades small orders against your quote at once,
        without asking you.


        An order to buy 500 is on its way. Go on, and watch the tape.
  - { do: order, id: 7, type: auto-ex, side: buy, qty: 500, price: 20.12, at: 10:00:05 }
  - do: wait
    prompt:
      kind: say
      look: tape
      text: >-
        There it is on the tape, the public record of trades: 500 shares at 20.12.


        The buyer has his shares. But the computer does not say who sold them. That is for you to do.
  - do: assign
    order: 7
    prompt:
      kind: task
      skill: priority
      look: ticket
      text: >-
        Assign the 500 to the two sellers who were in your quote. "Book 3" is the customer's order number 3.


        Enter on an empty row gives that seller all that he can take. When nothing is left, Enter assigns.
      hints: ['Book 3 gets 300 and Broker 112 gets 200: press Enter three times.']
      why: Here there was enough for both. When there is not, the rules say who comes first, and the course teaches them.
      rule: split
  - do: quote
    prompt:
      kind: task
      look: quote
      text: >-
        The offer was used up, so the computer put a "default" of 100 shares in its place. No customer is behind those
        100. You are.


        Compare what is shown with what is real, at the lower left. Then publish the real market.
      hints: [The ticket already holds the real market. Press Enter.]
      why: Your offer is now Broker 407's 1,000 at 20.13.
      rule: default-quote
  - { do: cancel, order: 5, at: 10:00:15 }
  - do: wait
    prompt:
      kind: say
      look: quote
      text: >-
        Broker 407 has changed his mind and walked away. But your quote does not change by itself. It still offers his
        1,000 at 20.13: it is stale.


        Just this once, leave it, and see what happens.
  - { do: order, id: 8, type: auto-ex, side: buy, qty: 600, price: 20.13, at: 10:00:17 }
  - do: assign
    order: 8
    prompt:
      kind: task
      skill: forced
      look: ticket
      text: >-
        Caught. Direct+ has bought 600 at 20.13 from a seller who is no longer there. The trade stands, so somebody
        must sell.


        Assign the 600.
      hints: ['Only you are left: put all 600 in your own row.']
      why: >-
        You are the "forced contra". You have sold 600 shares that you do not own, so your position, at the top right, is
        short. If the price rises, you lose.
      rule: forced-contra
  - do: quote
    prompt:
      kind: task
      look: needs
      text: Your quote still offers 400 that are not there. "Needs you" always lists what is waiting. Do it.
      hints: [Publish the real market.]
      why: The quote is true again.
expect:
  position: -600
  quote: { bid: 20.09, offer: 20.15, offerSize: 1500 }

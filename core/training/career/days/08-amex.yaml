title: A day at the Amex
brief: >-
  There is no Direct+ here. A small order is announced to the crowd, which has a few seconds to better the price, and
  so have you. Prices move in sixteenths, so each step that you give away is dear.
goal: Get customers the better price when there is one, and add your own when it pays.
debrief: Improving a price wins you the trade ahead of the book. It pays only while the price is still on your side of the value.
marks: { total: 75, market: 70 }
pace: { clock: stops, coach: explain }
plan: { rulebook: amex-2000, character: ordinary, stocks: [normal], minutes: 10, seed: 6 }

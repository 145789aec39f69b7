title: Options at the ISE
brief: >-
  The ISE is all screens. You are the Primary Market Maker in an option, and must always quote both sides yourself.
  The machine does the splits. Firms will broadcast orders that they want to cross, and you may bid for a part.
goal: Keep your own quote with the market, and answer the broadcasts that pay.
debrief: An option moves several times as fast as its stock, so a quote that lags is picked off quickly.
marks: { total: 75, money: 70 }
pace: { clock: stops, coach: explain }
plan: { rulebook: ise-2000, character: block, stocks: [normal], minutes: 10, seed: 1 }

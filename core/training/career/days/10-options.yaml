title: Options at the ISE
brief: >-
  The ISE is all screens. You are the Primary Market Maker in an option, and must always quote both sides yourself. The
  machine does the splits, so the marks are high: all that counts is your quote, and your answers to the orders that
  firms broadcast. Give the clerk a standing instruction, and watch the flow. There are rumours about the company.
goal: Keep a close, deep quote of your own, and lean away when the flow turns one-sided.
debrief: An option moves several times as fast as its stock, so a quote that lags is picked off quickly.
marks: { total: 85, market: 85, money: 80 }
pace: { clock: stops, coach: explain }
plan: { rulebook: ise-2000, character: informed, stocks: [normal], minutes: 10, seed: 20 }

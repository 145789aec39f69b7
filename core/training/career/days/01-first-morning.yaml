title: The first morning
brief: >-
  You have one sleepy stock, and the clock waits whenever you are needed. Open it, give each trade to those who are
  owed it, and close it. Read each ticket before you answer.
goal: Get from bell to bell with a clean record.
marks: { total: 60 }
pace: { clock: stops, coach: explain }
plan: { rulebook: nyse-2003, character: quiet, stocks: [thin], minutes: 5, seed: 1 }

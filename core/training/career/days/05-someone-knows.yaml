title: Someone knows
brief: >-
  The morning starts like any other. At some point a seller will know something that you do not. Nobody will tell you
  when: watch the balance of buyers and sellers over the tape, and the other markets' quotes.
goal: Notice the informed seller, and step back before the news is out.
debrief: The chart marks where the informed traded. Compare the first of those marks with when you lowered your bid.
marks: { total: 70, money: 70 }
pace: { clock: stops, coach: explain }
plan: { rulebook: nyse-2003, character: informed, stocks: [normal], minutes: 10, seed: 5 }

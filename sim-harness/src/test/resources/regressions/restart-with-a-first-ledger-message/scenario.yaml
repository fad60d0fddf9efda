# A robot restarts that has heard only the first message of a ledger.
format: 1
stress: {seed: 974, theme: bodies, delay: 0.02, loss: 0}
faults:
  - {at: 2.941790261708088, for: 0.07420011187337372, type: restart, robots: "6.809980201793155%"}
  - {at: 3.023466317259527, for: 2.6007913200792503, type: drift, robots: "0.33135200970350943%", speed: 1.0570977065587852}
  - {at: 3.0729867344475545, for: 1.457201644401861, type: restart, robots: "17.491130421809453%", counters: true}

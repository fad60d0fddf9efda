# A robot that waits on an edge is told to try it again and finds it closed.
format: 1
stress: {seed: 14890, theme: bodies, delay: 0.02, loss: 0.23992701306333333}
faults:
  - {at: 3.0867274166554814, for: 0.41806482271815326, type: noise, loss: 0.05788754008042886, duplicates: 0.17967726105301254, delay: 0.4598397091785845, jitter: 0.39496713582583887}
  - {at: 4.847698768640571, for: 33.2130869245989, type: dead_spot, site: s0}
  - {at: 5.399935349921874, for: 4.53277011935356, type: drive_fails, robots: "25.06226538087805%"}
  - {at: 19.510460316381536, for: 36.05353064288713, type: block, from: s3, to: s2}
  - {at: 25.8442208470089, for: 4.50409250250698, type: restart, robots: "8.802100423130077%", counters: true}
  - {at: 26.03987930452373, for: 15.206118096860255, type: restart, robots: "55.05092688456316%"}
  - {at: 52.46460617537526, for: 4.487255038373608, type: broker_restart}

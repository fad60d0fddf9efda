format: 1
faults:
  - {at: 1, type: join, robots: 3, site: B}
  - {at: 2, type: crash, robots: 1, power_cut: true}
  - {at: 3, for: 500ms, type: restart, robots: 25%}
  - {at: 4, for: 1, type: freeze, robots: 1, counters: true}
  - {at: 5, for: 2, type: broker_restart}
  - {at: 6, for: 3, type: noise, loss: 10%, duplicates: 0.05, delay: 0.2, jitter: 100ms}
  - {at: 7, for: 1, type: split, robots: all, site: A, direction: in}
  - {at: 8, for: 1, type: cut, robots: 2, direction: out}
  - {at: 9, for: 1, type: cut, robots: 1}
  - {at: 10, for: 4, type: drift, robots: 50%, speed: 1.5}
  - {at: 11, for: 1, type: drive_fails, robots: all}
  - {at: 12, for: 1, type: drive_hangs, robots: 1, site: C}
  - {at: 0.25min, type: retarget, target: {A: 1, C: 3}}

# A probe vanishes that links the counters.
format: 1
stress: {seed: 4663, theme: floor, delay: 0.02, loss: 0}
faults:
  - {at: 1.2765876236934037, for: 35.87311872431093, type: dead_spot, site: s6}
  - {at: 2.308770234614743, for: 170.2933135443209, type: dead_spot, site: s4}
  - {at: 49.838197036352035, for: 144.39230811341, type: dead_spot, site: s2}

# A probe vanishes that counts its own goal.
format: 1
stress: {seed: 9973, theme: floor, delay: 0.02, loss: 0.17899392823402394}
faults:
  - {at: 1.1180706699141563, for: 2.173940743210596, type: dead_spot, site: s0}
  - {at: 2.525765814445107, for: 46.25259470179333, type: dead_spot, site: s0}
  - {at: 53.29650375674429, for: 24.40095588950916, type: dead_spot, site: s2}

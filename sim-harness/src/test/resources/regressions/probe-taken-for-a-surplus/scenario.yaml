# A vanished probe looks like a surplus.
format: 1
stress: {seed: 27031, theme: floor, delay: 0.02, loss: 0.0489126572982665}
faults:
  - {at: 1.0017691086232468, for: 66.82973803956531, type: dead_spot, site: s1}
  - {at: 1.9392429606643546, for: 170.73037036758143, type: dead_spot, site: s0}
  - {at: 32.35503783926596, for: 27.780377295300838, type: block, from: s2, to: s0}

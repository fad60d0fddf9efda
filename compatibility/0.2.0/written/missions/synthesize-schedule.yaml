format: 1
name: swarm
robots: 4
sites:
  A: {target: 1, start: 1}
  B: {target: 1}
  C: {target: 2}
links: [[A, B], [B, C]]
law:
  type: schedule
  phases:
    - {until: 5, rates: [[A, B, 0.21972245733362958], [B, C, 0.25795035364356417]]}
    - {until: 20, rates: [[A, B, 0.01917880496345325], [B, C, 0.03835761000657871]]}

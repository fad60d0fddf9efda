robots: 4
sites: {A: {target: 1, start: 1}, B: {target: 1}, C: {target: 2}}
links: [[A, B], [B, C]]
law:
  type: schedule
  max_rate: 5
  phases:
    - {until: 10, rates: [[A, B, 0.14]]}
    - {rates: [[B, C, 1]]}

format: 1
name: swarm
robots: 4
sites:
  A: {target: 1, start: 1}
  B: {target: 1}
  C: {target: 2}
links: [[A, B], [B, C]]
law: {type: constant, max_rate: 0.5, rates: [[A, B, 0.5], [B, A, 0.5], [B, C, 0.5], [C, B, 0.25]]}

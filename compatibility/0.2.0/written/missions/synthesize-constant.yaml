format: 1
name: swarm
robots: 4
sites:
  A: {target: 1, start: 1}
  B: {target: 1}
  C: {target: 2}
links: [[A, B], [B, C]]
law: {type: constant, max_rate: 1, rates: [[A, B, 1], [B, A, 1], [B, C, 1], [C, B, 0.5]]}

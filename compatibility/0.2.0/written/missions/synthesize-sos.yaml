format: 1
name: swarm
robots: 100
sites:
  A: {target: 1}
  B: {target: 1}
links: [[A, B]]
law:
  type: polynomial
  max_rate: 1
  max_lag: 8
  variables: errors
  rates:
    - {from: A, to: B, terms: [{c: 3.9999999999960005, powers: {A: 2}}]}
    - {from: B, to: A, terms: [{c: 3.999999999995999, powers: {A: 2}}]}

robots: 4
sites: {A: {target: 1, start: 1}, B: {target: 1}, C: {target: 2}}
links: [[A, B], [B, C]]
law:
  type: polynomial
  variables: shares
  max_rate: 3
  max_lag: 0.25
  rates:
    - {from: B, to: C, terms: [{c: 2, powers: {A: 1, B: 2}}, {c: -0.5}]}

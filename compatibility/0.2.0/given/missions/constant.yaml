robots: 4
sites: {A: {target: 1, start: 1}, B: {target: 1}, C: {target: 2}}
links: [[A, B], [B, C]]
law: {type: constant, max_rate: 2, rates: [[A, B, 0.5], {from: B, to: C, rate: 0.25}]}

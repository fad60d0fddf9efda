robots: 4
sites: {A: {target: 1, start: 1}, B: {target: 1}, C: {target: 2}}
links: [[A, B], [B, C]]
law: {type: quadratic, gain: 4, max_rate: .inf}

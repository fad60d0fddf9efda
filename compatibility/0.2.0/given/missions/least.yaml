sites: {A: {target: 1}, B: {target: 1}}
links: [[A, B]]

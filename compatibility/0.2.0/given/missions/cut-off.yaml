# No law can reach its target.
sites: {A: {target: 1}, B: {start: 1}}
one_way: [[A, B]]

name: dead-spot
robots: 5
missing_after: 10
sites: {A: {start: 1, target: 2}, w: {waypoint: true}, B: {target: 1}, C: {target: 2}}
links: [[A, w, 2], [w, B, 2], [w, C, 3], [B, C, 4]]

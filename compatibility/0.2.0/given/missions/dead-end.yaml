# Robots at B can block the only way to C, and one charger is too few.
robots: 4
sites: {A: {start: 1, target: 1, capacity: 4, chargers: 1}, B: {target: 1, capacity: 1}, C: {target: 2, capacity: 2}}
links: [[A, B, 5], [B, C, 5]]
battery: {run_time: 10min, charge_time: 10min}

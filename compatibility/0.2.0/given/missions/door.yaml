name: door
robots: 2
sites: {A: {start: 1, target: 1, chargers: 1}, B: {target: 1, capacity: 2}}
links: [{from: A, to: B, travel_time: 0.5, capacity: 1}]
battery: {run_time: 10min, charge_time: 30}

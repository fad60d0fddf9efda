name: floor
robots: 4
missing_after: 15
sites:
  dock: {start: 1, target: 1, chargers: 1}
  hall: {waypoint: true, capacity: 1}
  A: {target: 2, capacity: 2}
  B: {target: 1, capacity: 2}
links:
  - [dock, hall, 2]
  - {from: hall, to: A, travel_time: 3, capacity: 1}
  - [hall, B, 2]
battery: {run_time: 150, charge_time: 15}

name: plant
robots: 6
missing_after: 2min
sites:
  Dock: {target: 1, start: 1, position: [0, 0], level: L1, chargers: 2}
  lift1: {waypoint: true, position: [8, 0], level: L1}
  lift2: {waypoint: true, position: [8, 0], level: L2, capacity: 2}
  Shelf: {target: 4, position: [8, 5], level: L2, capacity: 5}
  Gate: {target: 0, at_least: 1}
  Yard: {target: 1}
links:
  - {from: Dock, to: lift1, travel_time: 8, capacity: 1, id: door-1, max_speed: 0.5}
  - [lift1, lift2, 4]
  - [lift2, Shelf, 5]
  - [Dock, Gate, 2]
  - [Dock, Yard, 2]
one_way:
  - {from: Gate, to: Yard, travel_time: 3, capacity: 2}
shared_capacity:
  lift: {capacity: 1, sites: [lift1, lift2], links: [[lift1, lift2]]}
battery: {run_time: 2h, charge_time: 30min, reserve: 15%}
orders:
  closed_sites: [Yard]
  closed_links: [[Gate, Yard]]
  recalled: {r7: Dock}
  taken_away: {r9: 3}
law: {type: settle, cost: moves}

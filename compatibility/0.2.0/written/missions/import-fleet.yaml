format: 1
name: plant
robots: 3
sites:
  dock: {target: 1, start: 1, position: [0, 0], level: L1, chargers: 1}
  L1-1: {waypoint: true, position: [6, 8], level: L1}
  shelf: {target: 1, position: [6, 20], level: L1}
links: [[L1-1, shelf, 12]]
one_way: [{from: dock, to: L1-1, travel_time: 20, max_speed: 0.5}, [L1-1, dock, 10]]
law: {type: settle, gain: 1, max_rate: 1}

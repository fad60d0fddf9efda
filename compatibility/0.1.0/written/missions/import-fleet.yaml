format: 1
name: plant
robots: 3
sites:
  dock: {target: 1, start: 1, position: [0, 0]}
  L1-1: {target: 1, start: 1, position: [6, 8]}
  shelf: {target: 1, start: 1, position: [6, 20]}
links: [[dock, L1-1, 10], [L1-1, shelf, 12]]
law: {type: settle, gain: 1, max_rate: 1}

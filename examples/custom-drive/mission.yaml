# Robots start at the dock, and spread over two benches.
name: workshop
robots: 3
sites:
  dock: {target: 0, start: 1, position: [0, 0]}
  lathe: {target: 2, position: [1, 0]}
  press: {target: 1, position: [1, 1]}
links: [[dock, lathe], [lathe, press]]
travel_time: 1

format: 1
name: door
robots: 2
sites:
  A: {target: 1, start: 1}
  B: {target: 1}
travel_time: 0.5
links: [[A, B]]
law: {type: settle, gain: 1, max_rate: 1}

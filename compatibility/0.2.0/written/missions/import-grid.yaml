format: 1
name: room
robots: 2
sites:
  x0y0: {target: 1, start: 1, position: [0, 0], capacity: 1}
  x1y0: {target: 1, start: 1, position: [1, 0], capacity: 1}
  x0y1: {target: 1, position: [0, 1], capacity: 1}
  x1y1: {target: 1, position: [1, 1], capacity: 1}
  x2y1: {target: 1, position: [2, 1], capacity: 1}
travel_time: 1
links: [[x0y0, x1y0], [x0y0, x0y1], [x1y0, x1y1], [x0y1, x1y1], [x1y1, x2y1]]
law: {type: settle, gain: 1, max_rate: 1}

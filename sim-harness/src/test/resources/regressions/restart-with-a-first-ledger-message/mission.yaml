format: 1
name: random
robots: 3
sites:
  s0: {target: 0, start: 0.3515886832406796}
  s1: {target: 0.9809514534806927, start: 0.04538934957136953, capacity: 2}
  s2: {target: 0.37108256226132763, start: 0.5275405550026512, capacity: 1}
one_way:
  - [s0, s1, 2.592692219192313]
  - [s0, s2, 3.371867724013952]
  - [s1, s2, 0.9180290706957557]
  - {from: s2, to: s0, travel_time: 1.8446006033233595, capacity: 1}
law: {type: settle, gain: 1, max_rate: 1}

format: 1
name: random
robots: 16
missing_after: 15
sites:
  s0: {target: 0, start: 0.13260269393318114}
  s1: {target: 0, start: 0.6986232257248898, capacity: 4}
  s2: {target: 0.5698212893837625, start: 0.17196212388039034, capacity: 3}
  s3: {target: 0.9678419327393083, start: 0.6694239969597274, capacity: 2, at_least: 1}
  s4: {target: 0.2880348573300373, start: 0.7972429198865997, capacity: 1}
  s5: {target: 0.858715519956434, start: 0.38780901189473593, capacity: 1}
  s6: {target: 0.4733130439639499, start: 0.972183855657096, capacity: 4}
  s7: {target: 0.9179097369677843, start: 0.15207910846474149}
  s8: {target: 0.48047837018978445, start: 0.07569615408852737, at_least: 1}
  s9: {target: 0, start: 0.510693082355963, capacity: 2}
links:
  - {from: s1, to: s2, travel_time: 5.2560622285057175, capacity: 1}
  - {from: s3, to: s4, travel_time: 4.584453275878795, capacity: 2}
  - {from: s5, to: s6, travel_time: 7.248069805448213, capacity: 1}
one_way:
  - [s0, s1, 3.3855835304000563]
  - [s1, s0, 2.239086772675147]
  - [s2, s3, 5.849516570094742]
  - [s3, s2, 7.189522572847582]
  - [s4, s5, 0.261718872292754]
  - [s5, s4, 3.568347001679399]
  - [s6, s7, 0.5420831527894409]
  - [s7, s6, 6.086502122703098]
  - [s7, s8, 0.14056234694661277]
  - {from: s8, to: s7, travel_time: 6.999575723354236, capacity: 1}
  - [s8, s9, 5.576297319569567]
  - [s9, s8, 6.0199724857011425]
shared_capacity:
  lift: {capacity: 2, links: [[s5, s6]]}
law: {type: settle, gain: 1, max_rate: 1}

format: 1
name: random
robots: 10
sites:
  s0: {target: 0.2563737123623432, start: 0.5244546999702382}
  s1: {waypoint: true, start: 0.17529444085091117}
  s2: {target: 0.5912495946754012, start: 0.058445499038793036}
  s3: {target: 0.12995237814321584, start: 0.2666722583214213}
links: [[s1, s2]]
one_way: [[s0, s1], [s2, s0], [s2, s3], [s3, s0]]
law: {type: settle, gain: 1, max_rate: 1}

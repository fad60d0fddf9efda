# 100 robots spread themselves over five sites in a row, under the default law.
name: quickstart
robots: 100
sites:
  A: {target: 10, start: 40}
  B: {target: 20, start: 10}
  C: {target: 25, start: 5}
  D: {target: 40, start: 35}
  E: {target: 5, start: 10}
links: [[A, B], [B, C], [C, D], [D, E]]

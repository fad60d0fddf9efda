# The five-site chain of Biswal, Elamvazhuthi and Berman, under their explicit law.
name: paper
robots: 100
duration: 90 # seconds; this law closes the last gaps slowly, and may not have settled by then
sites:
  A: {target: 0.10, start: 0.40}
  B: {target: 0.20, start: 0.10}
  C: {target: 0.25, start: 0.05}
  D: {target: 0.40, start: 0.35}
  E: {target: 0.05, start: 0.10}
links: [[A, B], [B, C], [C, D], [D, E]]
law: {type: quadratic, gain: 10}

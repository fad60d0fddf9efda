format: 1
name: random
robots: 8
missing_after: 15
sites:
  s0: {target: 0.4143572366364956, start: 0.013646179441296202}
  s1: {target: 0, start: 0.08340341194958811}
  s2: {target: 0.2824217961979578, start: 0.01990121881594542}
links: [[s0, s1], [s1, s2]]
law: {type: settle, gain: 1, max_rate: 1}

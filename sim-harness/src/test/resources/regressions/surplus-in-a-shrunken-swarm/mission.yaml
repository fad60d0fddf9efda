format: 1
name: random
robots: 28
missing_after: 15
sites:
  s0: {target: 0.1554775609479839, start: 0.9902437369345902}
  s1: {target: 0.5550905305431619, start: 0.16022278143900504}
  s2: {target: 0.3029416582066369, start: 0.2864684540292798}
  s3: {target: 0.29597688828256474, start: 0.46436669373383355}
  s4: {target: 0, start: 0.9063479636373685}
one_way: [[s0, s1], [s1, s2], [s2, s3], [s3, s4], [s4, s0]]
law: {type: settle, gain: 1, max_rate: 1}

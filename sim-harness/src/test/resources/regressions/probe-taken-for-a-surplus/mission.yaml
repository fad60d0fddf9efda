format: 1
name: random
robots: 7
sites:
  s0: {target: 0.6951047311970294, start: 0.5745357559822956}
  s1: {target: 0.2702985337633589, start: 0.4585899126925147}
  s2: {waypoint: true, start: 0.7665955905950695}
  s3: {target: 0.3413862807546137, start: 0.5749440101428492}
  s4: {target: 0.12613616707952027, start: 0.890120770104297}
  s5: {target: 0, start: 0.12608401393403412}
links: [[s0, s1], [s0, s2], [s1, s4], [s2, s3], [s4, s5]]
law: {type: settle, gain: 1, max_rate: 1}

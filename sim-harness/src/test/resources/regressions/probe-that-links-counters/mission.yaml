format: 1
name: random
robots: 12
missing_after: 15
sites:
  s0: {target: 0.6612265252950127, start: 0.24428579489693936}
  s1: {target: 0, start: 0.585627678381303}
  s2: {target: 0.36365711972372594, start: 0.6167226019488549}
  s3: {target: 0.9782109329724828, start: 0.15894321623195085}
  s4: {target: 0.6863165616149234, start: 0.850566485506014}
  s5: {target: 0.4659647611361293, start: 0.17888449607169776}
  s6: {target: 0.903894890031209, start: 0.3582036537820996}
  s7: {target: 0, start: 0.14893562969904706}
  s8: {target: 0, start: 0.12454332633067133}
  s9: {target: 0.952073975770822, start: 0.9207736182521571}
links: [[s0, s9]]
one_way:
  - [s0, s1]
  - [s0, s4]
  - [s1, s2]
  - [s1, s4]
  - [s2, s3]
  - [s2, s9]
  - [s3, s4]
  - [s4, s5]
  - [s5, s6]
  - [s6, s0]
  - [s6, s2]
  - [s6, s7]
  - [s7, s4]
  - [s7, s8]
  - [s8, s9]
  - [s9, s3]
  - [s9, s7]
law: {type: settle, gain: 1, max_rate: 1}

format: 1
name: random
robots: 10
zones:
  z0: {brokers: ["mqtt://z0"]}
  z1: {brokers: ["mqtt://z1"]}
sites:
  s0: {target: 0.5109843489967381, zone: z0}
  s1: {target: 0, zone: z0}
  s2: {target: 0.6518098821080603, zone: z0}
  s3: {target: 0.8699903717226799, zone: z0}
  s4: {target: 0.592682440817671, zone: z1}
  s5: {target: 0.29058184491279987, zone: z1}
  s6: {waypoint: true, start: 1, zone: z1}
  s7: {target: 0.6210999375465689, zone: z1}
one_way:
  - [s0, s1, 0.1729361429575676]
  - [s1, s2, 1.4603698165758354]
  - [s2, s3, 1.3463337875640486]
  - [s3, s4, 0.844555525068018]
  - [s4, s5, 2.169139110160101]
  - [s5, s6, 2.0455297337556244]
  - [s6, s7, 1.7631825241444345]
  - [s7, s0, 0.5712681571769752]
law: {type: settle, gain: 1, max_rate: 1}

faults:
  - {at: 0, for: 50, type: dead_spot, site: B}
  - {at: 1, for: 10, type: block, from: w, to: C}
  - {at: 60, for: 5, type: pause}
  - {at: 62, type: retarget, target: {A: 1, B: 3, C: 1}}

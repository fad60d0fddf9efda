format: 1
faults:
  - {at: 1, for: 10, type: dead_spot, site: B}
  - {at: 2, for: 5, type: block, from: A, to: B}
  - {at: 3, for: 1min, type: dead_charger, site: A}
  - {at: 4, for: 20, type: weak_battery, robots: 1, lasts: 80%}
  - {at: 20, for: 5, type: close, site: B}
  - {at: 30, for: 5, type: close, from: A, to: B}
  - {at: 40, for: 5, type: recall, robots: all, site: B, to: A}
  - {at: 50, for: 2, type: pause}

faults:
  - {at: 1, for: 5, type: block, from: hall, to: A}
  - {at: 22, for: 15, type: recall, robots: 1, site: A, to: dock}
  - {at: 42, for: 6, type: restart, robots: all}
  - {at: 70, for: 20, type: dead_spot, site: B}
  - {at: 100, for: 10, type: close, site: B}
  - {at: 112, for: 6, type: drive_fails, robots: all}

# A bad two minutes for examples/quickstart.yaml. docs/faults.md lists every kind of fault.
faults:
  - {at: 2, type: crash, robots: all, counters: true}
  - {at: 15, type: crash, robots: 30%, power_cut: true}
  - {at: 40, for: 5, type: broker_restart}
  - {at: 60, type: join, robots: 14, site: A}
  - {at: 80, type: retarget, target: {A: 1, E: 1}}

# A robot restarts with an old waypoint.
format: 1
stress: {seed: 25093, theme: anything, delay: 0.02, loss: 0}
faults:
  - {at: 1.3153534952268553, for: 3.5172639251051847, type: freeze, robots: "32.94981294434097%"}
  - {at: 2.3020411047709963, type: false_census, site: s3, version: 9007199254740992, mission_time_ms: 0, count: 69}
  - {at: 2.808338412972878, for: 27.53739151045523, type: restart, robots: "16.19592387020087%"}
  - {at: 5.70326433625878, for: 24.91346384596703, type: dead_spot, site: s3}
  - {at: 13.877582431359619, for: 29.186098633054236, type: duplicate_id, robots: 1}
  - {at: 16.074314531849247, for: 0.7175721229715953, type: duplicate_id, robots: 1}
  - {at: 57.4036535801832, type: crash, robots: "3.410227062323388%", power_cut: true}

# A robot returns to service as it sets out.
format: 1
stress:
  seed: 42348
  theme: anything
  delay: 0.18644557268858303
  loss: 0.1676491207753574
  signed: true
faults:
  - {at: 2.4149431475036898, type: false_census, site: s2, version: 4503599627370496, mission_time_ms: 3153600000000, count: 33}
  - {at: 3.284278191048451, for: 3.7995570785611665, type: drive_fails, robots: "87.17838805161636%", counters: true}
  - {at: 3.892248327084558, for: 4.044679880195474, type: drive_hangs, robots: "25.351572239802667%"}
  - {at: 4.703690041834126, type: join, robots: 12}
  - {at: 12.877245876398309, for: 8.546749239283798, type: wrong_key, robots: "51.2610437880203%"}
  - {at: 14.476508045001493, for: 3.7984943107146885, type: block, from: s4, to: s0}
  - {at: 17.674500962827153, for: 17.009999558790426, type: duplicate_id, robots: 1}

format: 1
name: lanes
robots: 6
sites:
  Dock: {target: 1, start: 1, capacity: 6}
  Halle Süd: {target: 3, start: 1, capacity: 4}
  "01": {target: 2, start: 1, capacity: 2}
links: [[Dock, Halle Süd, 8]]
one_way: [[Halle Süd, "01", 2], ["01", Dock, 5]]
law: {type: settle, gain: 1, max_rate: 1}

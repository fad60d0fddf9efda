format: 1
name: lanes
robots: 6
sites:
  Dock: {target: 1, start: 6, position: [0, 0]}
  Halle Süd: {target: 3, position: [12, 0]}
  "01": {target: 2, position: [7, 2]}
links: [[Dock, Halle Süd, 8]]
one_way: [[Halle Süd, "01", 2], ["01", Dock, 5]]
law: {type: settle, gain: 1, max_rate: 1}

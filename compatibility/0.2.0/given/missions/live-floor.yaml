# Its names need escaping in topics. Whoever enters the door stays in it.
name: Süd/1
sites:
  "A/+#~": {target: 0, position: [0.5, 0.5], level: L1, capacity: 9, chargers: 1}
  w: {waypoint: true, position: [2.5, 0.5], level: L1}
  "B/+#~": {target: 1, position: [5.5, 0.5], level: L1, at_least: 1, capacity: 9}
  "C/+#~": {target: 0, position: [5.5, 5.5], level: L1}
links:
  - {from: "A/+#~", to: w, travel_time: 600, capacity: 1, id: door, max_speed: 0.5}
  - [w, "B/+#~", 600]
  - ["B/+#~", "C/+#~", 600]
shared_capacity:
  lift: {capacity: 2, sites: [w], links: [[w, "B/+#~"]]}
battery: {run_time: 100h, charge_time: 100h}

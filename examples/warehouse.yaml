# A small warehouse with a narrow door and chargers. Batteries last minutes, so that there is much to see:
#   roost emulate examples/warehouse.yaml --ui
name: warehouse
robots: 16
duration: 4min
battery: {run_time: 3min, charge_time: 25s, reserve: 10%}
travel_time: 2

sites:
  Receiving: {start: 1, target: 2, position: [0, 8]}
  Chargers:  {chargers: 5, position: [8, 0]}
  Shelves A: {target: 4, capacity: 5, position: [28, 16]}
  Shelves B: {target: 4, capacity: 5, position: [36, 16]}
  Packing:   {target: 4, position: [36, 0]}
  Shipping:  {target: 2, at_least: 2, capacity: 3, position: [44, 8]}
  yard:      {waypoint: true, position: [8, 8]}
  door west: {waypoint: true, position: [14, 8]}
  door east: {waypoint: true, position: [20, 8]}
  aisle 1:   {waypoint: true, capacity: 2, position: [28, 8]}
  aisle 2:   {waypoint: true, capacity: 2, position: [36, 8]}

links:
  - [Receiving, yard]
  - [Chargers, yard]
  - [yard, door west, 1.5]
  - {from: door west, to: door east, travel_time: 1.5, capacity: 1}
  - [door east, aisle 1]
  - [aisle 1, aisle 2]
  - [aisle 1, Shelves A]
  - [aisle 2, Shelves B]
  - [aisle 2, Packing]
  - [aisle 2, Shipping]
  - [Shelves A, Shelves B]

$schema: mission.schema.json
format: 1
name: depot
robots: 40
duration: 15min
travel_time: 20
zones:
  east: {brokers: ["mqtts://east-1.example:8883", "mqtts://east-2.example:8883"]}
  west: {brokers: ["mqtt://west.example:1883"]}
sites:
  Inbound: {target: 30%, start: 1, position: [0, -1.5], zone: east}
  Packing: {target: 60%, position: {x: 24, y: 0}, zone: east}
  Chargers: {target: 10%, start: 3, zone: west}
  Yard: {zone: west}
links:
  - [Inbound, Packing]
  - [Packing, Chargers, 9]
  - {from: Chargers, to: Yard, travel_time: 500ms}
one_way: [[Chargers, Inbound, 1h]]
law: {type: settle, gain: 2, max_rate: 0.5}

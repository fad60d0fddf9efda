format: 1
name: depot
robots: 40
duration: 900
zones:
  east: {brokers: ["mqtts://east-1.example:8883", "mqtts://east-2.example:8883"]}
  west: {brokers: ["mqtt://west.example:1883"]}
sites:
  Inbound: {target: 0.3, start: 1, position: [0, -1.5], zone: east}
  Packing: {target: 0.6, position: [24, 0], zone: east}
  Chargers: {target: 0.1, start: 3, zone: west}
  Yard: {target: 0, zone: west}
links: [[Inbound, Packing, 20], [Packing, Chargers, 9], [Chargers, Yard, 0.5]]
one_way: [[Chargers, Inbound, 3600]]
law: {type: settle, gain: 2, max_rate: 0.5}

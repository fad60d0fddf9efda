# Three zones in a row, with their brokers on this machine. For a real floor, give each its host.
name: zones
robots: 60
zones:
  west: {brokers: ["mqtt://127.0.0.1:18831"]}
  hall: {brokers: ["mqtt://127.0.0.1:18832"]}
  east: {brokers: ["mqtt://127.0.0.1:18833"]}
sites:
  A: {zone: west, target: 5, start: 25}
  B: {zone: west, target: 10, start: 15}
  C: {zone: hall, target: 10, start: 5}
  D: {zone: hall, target: 10, start: 5}
  E: {zone: east, target: 10, start: 5}
  F: {zone: east, target: 15, start: 5}
links: [[A, B], [B, C], [C, D], [D, E], [E, F]]

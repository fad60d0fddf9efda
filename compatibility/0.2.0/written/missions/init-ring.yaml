# A Roost mission. Try it with 'roost check FILE', 'roost simulate FILE' or 'roost emulate FILE'.

# Also names the swarm: robots hear only those whose mission has the same name.
name: ring

# For simulation. A real swarm learns its size.
robots: 9

# target:   the site's part of the swarm, as a share (0.25), a percentage (25%) or a count
# start:    the same, at the start of a simulation; one that is left out is 0
# position: [x, y] in metres; optional
sites:
  A: {target: 1, start: 1, position: [5.77, 0]}
  B: {target: 1, start: 0, position: [-2.89, 5]}
  C: {target: 1, start: 0, position: [-2.89, -5]}

# Two-way edges. A third value is the edge's own travel time in seconds: [A, B, 12.5]
links:
  - [A, B]
  - [B, C]
  - [C, A]

# Edges that lead only from the first site to the second.
one_way: []

# Seconds for a move in simulation, on edges with no time of their own.
travel_time: 1

# How robots decide to move. 'settle' ends on the exact target counts in close to the fewest moves.
law: {type: settle}

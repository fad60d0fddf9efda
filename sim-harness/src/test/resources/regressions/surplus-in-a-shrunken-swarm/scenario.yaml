# Vanished robots look like a surplus because the size has shrunk.
format: 1
stress: {seed: 22513, theme: floor, delay: 0.02, loss: 0}
faults:
  - {at: 0.21633962176458743, for: 29.959914472295374, type: block, from: s2, to: s3}
  - {at: 2.4989009569322396, for: 26.18009346594315, type: dead_spot, site: s1}
  - {at: 3.9136594764038573, for: 34.31345570813897, type: dead_spot, site: s2}

# A probe with a short trip vanishes before the counter there hears of it.
format: 1
stress: {seed: 2965, theme: floor, delay: 0.1373844368768507, loss: 0.29651536602846557}
faults:
  - {at: 1.5959391370897453, type: retarget, target: {s0: 0.11441122246377179, s1: 0.42761911734789215, s3: 0.8789956322573568}}
  - {at: 3.0897121069241673, for: 111.59731966607676, type: block, from: s1, to: s2}
  - {at: 26.74096225867911, for: 187.89537509957697, type: dead_spot, site: s0}

sites: {A: {target: 1, start: 1}, B: {target: 1}}
links: [[A, B]]
law: {type: custom, name: overflow, max_rate: 0.5, parameters: {gain: 2}}

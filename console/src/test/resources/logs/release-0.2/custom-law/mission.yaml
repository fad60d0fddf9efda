name: custom-law
robots: 2
sites: {A: {target: 1, start: 1}, B: {target: 1}}
links: [[A, B]]
law: {type: custom, name: overflow, parameters: {gain: 2}}

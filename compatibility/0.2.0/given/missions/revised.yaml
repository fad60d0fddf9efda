sites: {A: {target: 0}, B: {target: 0}, Halle Süd: {target: 1}}
links: [[A, B], [A, Halle Süd]]

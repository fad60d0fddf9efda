# Other spellings, anchors, names that look like something else, and Windows' text.
Name: Werk Süd
Robots: 10 000
travelTime: 1,5
Sites:
	no: &half {Target: 0,25, Start: 2.5e-1}
	01: {<<: *half, position: [1,5, 2,5]}
	1e3: *half
	"#1": {target: 25%, start: 0,25}
One-Way: [[no, 01], [01, 1e3], [1e3, "#1"], ["#1", no]]
Law: Constant

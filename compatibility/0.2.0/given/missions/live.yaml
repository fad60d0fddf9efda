# Its names need escaping in topics.
name: Süd/1
sites:
  "A/+#~": {target: 0, position: [0, 0]}
  "B/+#~": {target: 1, position: [5, 0]}
links: [["A/+#~", "B/+#~", 600]]

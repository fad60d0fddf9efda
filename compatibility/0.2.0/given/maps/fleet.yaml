building_name: plant
levels:
  L1:
    lanes:
      - [0, 1, {speed_limit: 0.5}]
      - [1, 0, {}]
      - [1, 2, {}]
      - [2, 1, {}]
    vertices:
      - [0, 0, {name: dock, is_charger: true}]
      - [3, 4, {name: ""}]
      - [3, 10, {name: shelf}]

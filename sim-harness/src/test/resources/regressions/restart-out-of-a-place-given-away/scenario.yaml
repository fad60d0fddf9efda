# A lost robot restarts on the edge out of a place that has been given away.
format: 1
stress: {seed: 1662, theme: bodies, delay: 0.02, loss: 0}
faults:
  - {at: 0.2754021600632528, for: 1.5157285937897935, type: drift, robots: "21.10541982004357%", speed: 0.9506602244694142}
  - {at: 0.8848527574925086, for: 39.93752250604799, type: restart, robots: "5.432198168311362%"}
  - {at: 1.8543726948966133, for: 1.3111304836250244, type: close, from: s0, to: s1}
  - {at: 2.9517163153431154, for: 3.1468174433794536, type: pause}
  - {at: 4.985612047778669, for: 26.66751956607689, type: drift, robots: "30.43258858894038%", counters: true, speed: 0.9485850130649065}
  - {at: 5.679401391263388, for: 8.21524573162391, type: block, from: s4, to: s6}
  - {at: 52.530108631289515, for: 21.62930376465855, type: carry_off, robots: "38.28667833180558%"}

# What `canspec simulate galley` runs when it is given no scenario.
feeders:
  - { id: 1, capacity: 9000 } # VA
  - { id: 2, capacity: 6000 }
inserts:
  - { device: 1, feeder: 1, kind: convection-oven, primary: true, cycle: 8m }
  - { device: 2, feeder: 1, kind: steam-oven, cycle: 6m }
  - { device: 3, feeder: 1, kind: water-heater }
  - { device: 4, feeder: 1, kind: bun-warmer, cycle: 4m }
  - { device: 5, feeder: 2, kind: beverage-maker, primary: true }
  - { device: 6, feeder: 2, kind: espresso-maker }
  - { device: 7, feeder: 2, kind: scs-chiller, primary: true }
events:
  - { at: 10s, start: 7 }
  - { at: 20s, start: [1, 2] }
  - { at: 60s, start: 3 } # Feeder 1 has too little left.
  - { at: 90s, start: 4 }
  - { at: 3m, power_off: mgcu, for: 40s }
  - { at: 200s, start: [5, 6] }

# A made-up machine. A static load alone: the pads take up an uneven floor.
name: Switchgear line-up
machine:
  weight: 2100 kg
  centre_of_gravity: {x: 1080 mm, y: 400 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 120 mm, width: 100 mm}
  - {name: B, x: 1200 mm, y: 0 mm,   length: 120 mm, width: 100 mm}
  - {name: C, x: 2400 mm, y: 0 mm,   length: 120 mm, width: 100 mm}
  - {name: D, x: 0 mm,    y: 800 mm, length: 120 mm, width: 100 mm}
  - {name: E, x: 1200 mm, y: 800 mm, length: 120 mm, width: 100 mm}
  - {name: F, x: 2400 mm, y: 800 mm, length: 120 mm, width: 100 mm}
materials: [rubber]
limits: {min_deflection: 0.5 mm, max_height: 20 mm}
environment: {service_life: 20 years}

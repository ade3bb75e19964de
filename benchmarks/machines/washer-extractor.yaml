# A made-up machine. It spins over a range of speeds on natural rubber.
name: Washer-extractor
machine:
  weight: 980 kg
  centre_of_gravity: {x: 450 mm, y: 520 mm}
supports:
  - {name: A, x: 0 mm,   y: 0 mm,   length: 150 mm, width: 150 mm}
  - {name: B, x: 900 mm, y: 0 mm,   length: 150 mm, width: 150 mm}
  - {name: C, x: 0 mm,   y: 950 mm, length: 150 mm, width: 150 mm}
  - {name: D, x: 900 mm, y: 950 mm, length: 150 mm, width: 150 mm}
vibration:
  - {frequency: 1300 rpm, up_to: 1600 rpm, isolation: 55 %, force: 500 N}
materials: [natural-rubber-40, natural-rubber-50, natural-rubber-60]
environment: {service_life: 15 years}

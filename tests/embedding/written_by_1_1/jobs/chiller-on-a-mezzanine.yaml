# A made-up machine. Its floor is not much stiffer than its pads.
name: Chiller on a mezzanine
machine:
  weight: 3000 kg
  centre_of_gravity: {x: 1150 mm, y: 500 mm}
supports:
  - {name: A, x: 0 mm, y: 0 mm, length: 200 mm, width: 200 mm}
  - {name: B, x: 2400 mm, y: 0 mm, length: 200 mm, width: 200 mm}
  - {name: C, x: 0 mm, y: 1000 mm, length: 200 mm, width: 200 mm}
  - {name: D, x: 2400 mm, y: 1000 mm, length: 200 mm, width: 200 mm}
vibration:
  - {frequency: 2950 rpm, isolation: 75 %, force: 1.5 kN}
floor: {natural_frequency: 14 Hz, mass: 9000 kg}

# A made-up machine. The floor shakes, and the machine must not.
name: Coordinate measuring machine
machine:
  weight: 2600 kg
  centre_of_gravity: {x: 720 mm, y: 480 mm, z: 550 mm}
  size: {length: 1700 mm, width: 1500 mm, height: 1400 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 300 mm, width: 300 mm}
  - {name: B, x: 1500 mm, y: 0 mm,    length: 300 mm, width: 300 mm}
  - {name: C, x: 750 mm,  y: 1300 mm, length: 300 mm, width: 300 mm}
vibration:
  - {frequency: 25 Hz, floor_amplitude: 0.004 mm, max_kb: 0.1}

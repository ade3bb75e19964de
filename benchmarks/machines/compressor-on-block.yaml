# A made-up machine. It stands on a concrete block, and the middle supports may move.
name: Compressor on an inertia block
machine:
  parts:
    - {name: Compressor, weight: 520 kg, x: 450 mm, y: 550 mm, z: 380 mm}
    - {name: Motor, weight: 180 kg, x: 1600 mm, y: 550 mm, z: 220 mm}
  inertia_block: {length: 2200 mm, width: 1100 mm, height: 300 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 250 mm, width: 250 mm}
  - {name: B, x: {between: [300 mm, 1900 mm]}, y: 0 mm,    length: 250 mm, width: 250 mm}
  - {name: C, x: 2200 mm, y: 0 mm,    length: 250 mm, width: 250 mm}
  - {name: D, x: 0 mm,    y: 1100 mm, length: 250 mm, width: 250 mm}
  - {name: E, x: {between: [300 mm, 1900 mm]}, y: 1100 mm, length: 250 mm, width: 250 mm}
  - {name: F, x: 2200 mm, y: 1100 mm, length: 250 mm, width: 250 mm}
vibration:
  - {frequency: 1450 rpm, isolation: 80 %}

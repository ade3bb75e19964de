# A made-up machine. Sixteen feet under a long frame.
name: Printing press
machine:
  weight: 38 t
  centre_of_gravity: {x: 4650 mm, y: 1080 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: B, x: 1400 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: C, x: 2800 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: D, x: 4200 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: E, x: 5600 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: F, x: 7000 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: G, x: 8400 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: H, x: 9800 mm, y: 0 mm,    length: 250 mm, width: 200 mm}
  - {name: I, x: 0 mm,    y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: J, x: 1400 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: K, x: 2800 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: L, x: 4200 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: M, x: 5600 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: N, x: 7000 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: O, x: 8400 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
  - {name: P, x: 9800 mm, y: 2200 mm, length: 250 mm, width: 200 mm}
vibration:
  - {frequency: 40 Hz, isolation: 75 %}
environment: {exposure: [oil]}

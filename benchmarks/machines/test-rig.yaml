# A made-up machine. Its maker states the load on each of five feet.
name: Engine test rig
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 180 mm, width: 150 mm, load: 8.4 kN}
  - {name: B, x: 1600 mm, y: 0 mm,   length: 180 mm, width: 150 mm, load: 6.9 kN}
  - {name: C, x: 0 mm,    y: 900 mm, length: 180 mm, width: 150 mm, load: 7.8 kN}
  - {name: D, x: 1600 mm, y: 900 mm, length: 180 mm, width: 150 mm, load: 6.5 kN}
  - {name: E, x: 2300 mm, y: 450 mm, diameter: 130 mm, load: 3.1 kN}
vibration:
  - {frequency: 35 Hz, isolation: 70 %}

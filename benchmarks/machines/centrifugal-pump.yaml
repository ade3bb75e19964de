# A made-up machine. Pump and motor on one bolted baseplate.
name: Centrifugal pump
machine:
  weight: 640 kg
  centre_of_gravity: {x: 690 mm, y: 250 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 120 mm, width: 100 mm, hole: 18 mm}
  - {name: B, x: 1200 mm, y: 0 mm,   length: 120 mm, width: 100 mm, hole: 18 mm}
  - {name: C, x: 0 mm,    y: 500 mm, length: 120 mm, width: 100 mm, hole: 18 mm}
  - {name: D, x: 1200 mm, y: 500 mm, length: 120 mm, width: 100 mm, hole: 18 mm}
vibration:
  - {frequency: 2900 rpm, isolation: 80 %}
environment: {exposure: [water]}

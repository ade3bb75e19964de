# A made-up machine. The building asks for a natural frequency, whatever the speed.
name: Lift motor
machine:
  weight: 3100 kg
  centre_of_gravity: {x: 540 mm, y: 330 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   length: 200 mm, width: 200 mm}
  - {name: B, x: 1300 mm, y: 0 mm,   length: 200 mm, width: 200 mm}
  - {name: C, x: 0 mm,    y: 750 mm, length: 200 mm, width: 200 mm}
  - {name: D, x: 1300 mm, y: 750 mm, length: 200 mm, width: 200 mm}
limits: {max_natural_frequency: 12 Hz}
search: {allow_estimated: false}

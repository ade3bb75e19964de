# A made-up machine. It stands on three round feet.
name: Surface grinder
machine:
  weight: 1350 kg
  centre_of_gravity: {x: 470 mm, y: 290 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,   diameter: 140 mm}
  - {name: B, x: 1000 mm, y: 0 mm,   diameter: 140 mm}
  - {name: C, x: 500 mm,  y: 800 mm, diameter: 140 mm}
vibration:
  - {frequency: 2850 rpm, isolation: 85 %}

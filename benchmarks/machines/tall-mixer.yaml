# A made-up machine. Tall and narrow: on the pads that would do for bounce alone, it rocks at running speed.
name: Tall mixer
machine:
  weight: 1800 kg
  centre_of_gravity: {x: 430 mm, y: 380 mm, z: 1100 mm}
  size: {length: 900 mm, width: 800 mm, height: 2200 mm}
supports:
  - {name: A, x: 0 mm,   y: 0 mm,   length: 160 mm, width: 160 mm}
  - {name: B, x: 900 mm, y: 0 mm,   length: 160 mm, width: 160 mm}
  - {name: C, x: 0 mm,   y: 800 mm, length: 160 mm, width: 160 mm}
  - {name: D, x: 900 mm, y: 800 mm, length: 160 mm, width: 160 mm}
vibration:
  - {frequency: 2900 rpm, isolation: 70 %}
  - {frequency: 400 rpm, force: 150 N}

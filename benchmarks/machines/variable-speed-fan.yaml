# A made-up machine. The target holds over its whole range of speeds.
name: Variable-speed fan
machine:
  weight: 1150 kg
  centre_of_gravity: {x: 820 mm, y: 470 mm}
supports:
  - {name: A, x: 0 mm,    y: 0 mm,    length: 180 mm, width: 180 mm}
  - {name: B, x: 1800 mm, y: 0 mm,    length: 180 mm, width: 180 mm}
  - {name: C, x: 0 mm,    y: 1000 mm, length: 180 mm, width: 180 mm}
  - {name: D, x: 1800 mm, y: 1000 mm, length: 180 mm, width: 180 mm}
vibration:
  - {frequency: 1200 rpm, up_to: 2400 rpm, isolation: 60 %, unbalance: 0.02 kg*m}

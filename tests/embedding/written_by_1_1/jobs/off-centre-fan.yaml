# A made-up machine. The wheel is near one end of a long frame, and above its centre of gravity.
name: Fan with its wheel off centre
machine:
  weight: 2400 kg
  centre_of_gravity: {x: 1400 mm, y: 600 mm, z: 450 mm}
  size: {length: 3200 mm, width: 1300 mm, height: 1000 mm}
supports:
  - {name: A, x: 0 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: B, x: 1000 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: C, x: 2000 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: D, x: 3000 mm, y: 0 mm, length: 150 mm, width: 150 mm}
  - {name: E, x: 0 mm, y: 1200 mm, length: 150 mm, width: 150 mm}
  - {name: F, x: 1000 mm, y: 1200 mm, length: 150 mm, width: 150 mm}
  - {name: G, x: 2000 mm, y: 1200 mm, length: 150 mm, width: 150 mm}
  - {name: H, x: 3000 mm, y: 1200 mm, length: 150 mm, width: 150 mm}
vibration:
  - frequency: 2950 rpm
    isolation: 70 %
    balance_grade: G6.3
    rotor_mass: 180 kg
    at: {x: 2000 mm, y: 600 mm, z: 600 mm}
    direction: about-x

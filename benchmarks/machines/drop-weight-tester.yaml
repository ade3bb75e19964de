# A made-up machine. A falling weight, on a floor that gives a little.
name: Drop-weight tester
machine:
  weight: 3200 kg
  centre_of_gravity: {x: 450 mm, y: 450 mm}
supports:
  - {name: A, x: 0 mm,   y: 0 mm,   length: 350 mm, width: 350 mm}
  - {name: B, x: 900 mm, y: 0 mm,   length: 350 mm, width: 350 mm}
  - {name: C, x: 0 mm,   y: 900 mm, length: 350 mm, width: 350 mm}
  - {name: D, x: 900 mm, y: 900 mm, length: 350 mm, width: 350 mm}
shock:
  - {drop_height: 1.5 m, weight: 100 kg, repeats: rare, max_force: 900 kN, floor_stiffness: 4000 kN/mm}

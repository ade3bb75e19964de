# A made-up machine. Infeasible: its feet are too small for rubber to carry it.
name: Press brake on small feet
machine:
  weight: 24000 lb
  centre_of_gravity: {x: 58 in, y: 20 in}
supports:
  - {name: A, x: 0 in,   y: 0 in,  length: 4 in, width: 4 in}
  - {name: B, x: 120 in, y: 0 in,  length: 4 in, width: 4 in}
  - {name: C, x: 0 in,   y: 44 in, length: 4 in, width: 4 in}
  - {name: D, x: 120 in, y: 44 in, length: 4 in, width: 4 in}
materials: [rubber]

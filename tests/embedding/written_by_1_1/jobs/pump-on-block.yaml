# A made-up machine. The block is sized to weigh twice what the pump does.
name: Booster pump on an inertia block
machine:
  weight: 700 lb
  centre_of_gravity: {x: 26 in, y: 15 in, z: 12 in}
  size: {length: 44 in, width: 18 in, height: 24 in}
  inertia_block: {length: 60 in, width: 34 in, weight_ratio: 2}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 7 in, width: 7 in}
  - {name: B, x: 56 in, y: 0 in,  length: 7 in, width: 7 in}
  - {name: C, x: 0 in,  y: 30 in, length: 7 in, width: 7 in}
  - {name: D, x: 56 in, y: 30 in, length: 7 in, width: 7 in}
vibration:
  - {frequency: 1750 rpm, isolation: 80 %, force: 60 lbf}

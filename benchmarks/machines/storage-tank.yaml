# A made-up machine. A static load alone, on a ring of legs.
name: Storage tank
machine:
  weight: 96000 lb
  centre_of_gravity: {x: 0 in, y: 0 in}
supports:
  - {name: A, x: 60 in,  y: 0 in,   length: 8 in, width: 8 in, hole: 1 in}
  - {name: B, x: 42 in,  y: 42 in,  length: 8 in, width: 8 in, hole: 1 in}
  - {name: C, x: 0 in,   y: 60 in,  length: 8 in, width: 8 in, hole: 1 in}
  - {name: D, x: -42 in, y: 42 in,  length: 8 in, width: 8 in, hole: 1 in}
  - {name: E, x: -60 in, y: 0 in,   length: 8 in, width: 8 in, hole: 1 in}
  - {name: F, x: -42 in, y: -42 in, length: 8 in, width: 8 in, hole: 1 in}
  - {name: G, x: 0 in,   y: -60 in, length: 8 in, width: 8 in, hole: 1 in}
  - {name: H, x: 42 in,  y: -42 in, length: 8 in, width: 8 in, hole: 1 in}
materials: [fabreeka]
limits: {min_deflection: 0.02 in}
environment: {exposure: [water], service_life: 25 years}

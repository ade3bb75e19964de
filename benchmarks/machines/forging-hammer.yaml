# A made-up machine. Timber under the anvil is replaced by laminated pads.
name: Forging hammer
machine:
  weight: 180000 lb
  centre_of_gravity: {x: 30 in, y: 24 in}
supports:
  - {name: A, x: 0 in,  y: 0 in,  length: 44 in, width: 36 in}
  - {name: B, x: 60 in, y: 0 in,  length: 44 in, width: 36 in}
  - {name: C, x: 0 in,  y: 48 in, length: 44 in, width: 36 in}
  - {name: D, x: 60 in, y: 48 in, length: 44 in, width: 36 in}
shock:
  - {energy: 9000 ft*lbf, repeats: frequent, max_stress: 800 psi}
materials: [fabreeka]
environment: {max_temperature: 150 °F, exposure: [oil]}

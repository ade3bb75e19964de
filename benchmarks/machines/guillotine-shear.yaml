# A made-up machine. The cut runs along the blade, so each foot in turn takes the whole blow.
name: Guillotine shear
machine:
  weight: 16000 lb
  centre_of_gravity: {x: 62 in, y: 21 in}
supports:
  - {name: A, x: 0 in,   y: 0 in,  length: 12 in, width: 10 in}
  - {name: B, x: 130 in, y: 0 in,  length: 12 in, width: 10 in}
  - {name: C, x: 0 in,   y: 48 in, length: 12 in, width: 10 in}
  - {name: D, x: 130 in, y: 48 in, length: 12 in, width: 10 in}
shock:
  - {energy: 60 ft*lbf, repeats: frequent, on_one_support: true, max_force: 40000 lbf}

# A made-up machine. Its consultant specifies a kind of isolator and a deflection.
name: Cooling tower on restrained springs
isolator: restrained-spring
machine:
  weight: 14500 lb
  centre_of_gravity: {x: 76 in, y: 48 in, z: 50 in}
  size: {length: 168 in, width: 96 in, height: 120 in}
supports: {feet: 6, span: 168 x 96 in, foot_size: 14 x 12 in}
vibration:
  - {frequency: 420 rpm}
limits: {min_deflection: 2.5 in}
